import { addStyles } from '../../node/stylesheet.ts';
import type { RootNode } from '../../node/root.ts';
import { AraratError, message } from '../../values/report.ts';
import { checkArguments } from '../../values/takes.ts';
import type { View } from '../component/view.ts';
import { FlowHost } from './flow-host.ts';
import { showIn, windowRoot, type App, type PageContent } from './page-host.ts';
import { readSurroundings } from './surroundings.ts';

export type { App };

export interface MountOptions {
  /**
   * With `'document'` the app is as tall as its content, and the page scrolls. With `'app'`, the default, it
   * keeps to the window or its container, and what scrolls is a Scroll, a List or a Grid.
   */
  scroll?: 'app' | 'document';
}

const SCROLLS = { choices: ['app', 'document'] };
const TAKES = { signatures: [[{ opaque: true }, { opaque: true }, { fields: { scroll: SCROLLS } }]] };

function flowRoot(container: Element | ShadowRoot, grows: boolean): RootNode {
  const host = container.appendChild(document.createElement('div'));
  host.style.cssText = grows ? 'overflow-x:clip' : 'width:100%;height:100%;overflow:clip';
  if (grows) {
    host.className = 'ark-document';
    // As in the window, the app reaches the edges, unless the page's own rules say otherwise.
    addStyles(':where(body:has(>.ark-document)){margin:0}');
  }
  const { root } = new FlowHost(host, host);
  root.isDocument = grows;
  root.onDispose(() => host.remove());
  return root;
}

/**
 * Shows a component, or what a function builds, in `container`. In `document.body` the app fills the
 * window. Elsewhere it fills the container, or gives it its height if it has none.
 */
export function mount(
  container: Element | ShadowRoot,
  content: (new () => View) | (() => void),
  options?: MountOptions,
): App {
  if (!(container instanceof Element || container instanceof ShadowRoot)) {
    const cause = `The container is ${String(container)}, not an element.`;
    throw new AraratError(
      message('mount_container', cause, 'Check the selector, and that the page has loaded.'),
      'mount()',
    );
  }
  checkArguments('mount', TAKES, [container, content, options]);
  const isWholePage = container === document.body;
  const grows = options?.scroll === 'document';
  const root = isWholePage && !grows ? windowRoot(container) : flowRoot(container, grows);
  readSurroundings(root, root.element?.parentElement as HTMLElement, isWholePage);
  return showIn(root, content as PageContent);
}
