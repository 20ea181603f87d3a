import { ceilToPixel } from '../layout/pixels.ts';
import { inDraw, renderFrame } from '../node/frame.ts';
import { pageConstraint, RootNode } from '../node/root.ts';
import { adoptStyles } from '../node/stylesheet.ts';

/**
 * Puts a root in a container and keeps it the container's size. In `document.body` it fills the
 * window. In a container with no height of its own, the content gives the height.
 */
export function createPageRoot(container: Element | ShadowRoot): RootNode {
  const host = document.createElement('div');
  const fillsWindow = container === document.body;
  let hugs = false;
  host.style.cssText = fillsWindow
    ? 'position:fixed;inset:0;overflow:clip'
    : 'position:relative;box-sizing:content-box;width:100%;height:100%;overflow:clip';
  container.append(host);
  adoptStyles(host);

  // The content's height goes into padding, so that the observed box stays 0 high until the container has a height.
  const reserveHeight = (): void =>
    void (host.style.paddingBottom = hugs ? `${ceilToPixel(root.box.height)}px` : '');
  const root = new RootNode(() => inDraw(reserveHeight));
  const fit = (width: number, height: number): void => {
    hugs = !fillsWindow && height === 0;
    root.resize(pageConstraint(width, hugs ? undefined : height));
  };
  const initial = getComputedStyle(host);
  fit(Number.parseFloat(initial.width) || 0, host.isConnected ? Number.parseFloat(initial.height) || 0 : 0);
  host.append(root.paint());

  const observer = new ResizeObserver(([{ contentRect }]) => {
    adoptStyles(host);
    fit(contentRect.width, contentRect.height);
    // Observers run after the frame's callbacks, so waiting would show the old layout at the new size.
    if (!hugs) renderFrame();
  });
  observer.observe(host);
  root.onDispose(() => {
    observer.disconnect();
    host.remove();
  });
  return root;
}
