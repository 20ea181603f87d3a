import { buildInto } from '../node/cursor.ts';
import { renderFrame } from '../node/frame.ts';
import { AraratError, message } from '../values/report.ts';
import { createView, hidePage, showPage } from './component.ts';
import { createPageRoot } from './page-host.ts';
import { View } from './view.ts';

export interface App {
  /** Removes the app from the page, and ends its subscriptions. */
  unmount(): void;
}

/**
 * Shows a component, or what a function builds, in `container`. In `document.body` the app fills the
 * window. Elsewhere it fills the container, or gives it its height if it has none.
 */
export function mount(container: Element | ShadowRoot, content: (new () => View) | (() => void)): App {
  if (!(container instanceof Element || container instanceof ShadowRoot)) {
    const cause = `The container is ${String(container)}, not an element.`;
    throw new AraratError(
      message('mount_container', cause, 'Check the selector, and that the page has loaded.'),
      'mount()',
    );
  }
  const root = createPageRoot(container);
  let page: View | undefined;
  buildInto(root, () => {
    if (content.prototype instanceof View) page = createView(content as new () => View);
    else (content as () => void)();
  });
  const followVisibility = (): void => page && (document.hidden ? hidePage : showPage)(page);
  if (page) showPage(page);
  document.addEventListener('visibilitychange', followVisibility);
  renderFrame();
  return {
    unmount() {
      if (root.disposed) return;
      document.removeEventListener('visibilitychange', followVisibility);
      if (page) hidePage(page);
      root.dispose();
    },
  };
}
