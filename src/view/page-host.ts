import { limits } from '../layout/constraint.ts';
import { renderFrame } from '../node/frame.ts';
import { RootNode } from '../node/root.ts';
import { adoptStyles } from '../node/stylesheet.ts';
import { FlowHost } from './flow-host.ts';

function fillWindow(host: HTMLElement): RootNode {
  const root = new RootNode();
  const exactly = (length: number) => limits(0, length, length, length, length);
  const fit = ({ width, height }: DOMRectReadOnly): void => root.resize([exactly(width), exactly(height)]);
  host.style.cssText = 'position:fixed;inset:0;overflow:clip';
  adoptStyles(host);
  fit(host.getBoundingClientRect());
  host.append(root.paint());
  const observer = new ResizeObserver(([{ contentRect }]) => {
    fit(contentRect);
    // Observers run after the frame's callbacks, so waiting would show the old layout at the new size.
    renderFrame();
  });
  observer.observe(host);
  root.onDispose(() => observer.disconnect());
  return root;
}

function fillContainer(host: HTMLElement): RootNode {
  host.style.cssText = 'width:100%;height:100%;overflow:clip';
  return new FlowHost(host, host).root;
}

/**
 * Puts a root in a container and keeps it the container's size. In `document.body` it fills the
 * window. In a container with no height of its own, the content gives the height.
 */
export function createPageRoot(container: Element | ShadowRoot): RootNode {
  const host = container.appendChild(document.createElement('div'));
  const root = container === document.body ? fillWindow(host) : fillContainer(host);
  root.onDispose(() => host.remove());
  return root;
}
