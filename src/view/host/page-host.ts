import { limits, type Limits } from '../../layout/constraint.ts';
import { buildInto } from '../../node/cursor.ts';
import { renderFrame } from '../../node/frame.ts';
import type { Size } from '../../node/geometry.ts';
import { attachPart } from '../../node/on-use.ts';
import { nodeOfElement } from '../../node/painting.ts';
import { RootNode } from '../../node/root.ts';
import { adoptStyles } from '../../node/stylesheet.ts';

export interface App {
  /** Removes the app from the page, and ends its subscriptions. */
  unmount(): void;
}

/** How a component class is shown as a page. It is found on the class, so that an app with none has no code for it. */
export const OPEN_PAGE = /* @__PURE__ */ Symbol('open page');

export type PageContent = (() => void) | { [OPEN_PAGE](): (visible: boolean) => void };

/** The element that a root fills the window in, and the way to lay it out for another size, such as the paper's. */
export interface AppWindow {
  readonly host: HTMLElement;
  fit(size: Size): void;
}

export const windows = /* @__PURE__ */ new Set<AppWindow>();

/** On a device the arrow keys move the focus, once Tab has brought it. */
function followKeyboard({ target }: Event): void {
  const node =
    (target as Element).matches(':focus-visible') && nodeOfElement((target as Element).closest('.ark'));
  if (node && node.isArkTS)
    attachPart(() => import('../../node/input/focus-moves.ts'), node, target as HTMLElement);
}

/** A root that fills the window, and follows its size. */
export function windowRoot(container: Element): RootNode {
  const host = container.appendChild(document.createElement('div'));
  const root = new RootNode();
  const exactly = (length: number): Limits => limits(0, length, length, length, length);
  const fit = ({ width, height }: Size): void => root.resize([exactly(width), exactly(height)]);
  host.style.cssText = 'position:fixed;inset:0;overflow:clip';
  host.addEventListener('focusin', followKeyboard);
  adoptStyles(host);
  fit(host.getBoundingClientRect());
  host.append(root.paint());
  const observer = new ResizeObserver(([{ contentRect }]) => {
    fit(contentRect);
    // Observers run after the frame's callbacks, so waiting would show the old layout at the new size.
    renderFrame();
  });
  const appWindow = { host, fit };
  observer.observe(host);
  windows.add(appWindow);
  root.onDispose(() => {
    windows.delete(appWindow);
    observer.disconnect();
    host.remove();
  });
  return root;
}

/** Builds `content` in `root`, and shows it before returning. */
export function showIn(root: RootNode, content: PageContent): App {
  let setVisible: ((visible: boolean) => void) | undefined;
  buildInto(root, () => {
    if (OPEN_PAGE in content) setVisible = content[OPEN_PAGE]();
    else content();
  });
  const followVisibility = (): void => setVisible?.(!document.hidden);
  setVisible?.(true);
  document.addEventListener('visibilitychange', followVisibility);
  renderFrame();
  return {
    unmount() {
      if (root.disposed) return;
      document.removeEventListener('visibilitychange', followVisibility);
      setVisible?.(false);
      root.dispose();
    },
  };
}

/** `mount` for a page that fills the window, without the code for other containers. */
export function mountPage(content: PageContent, container: Element = document.body): App {
  return showIn(windowRoot(container), content);
}
