import { AraratError, message } from '../../values/report.ts';
import { FlowHost } from './flow-host.ts';
import { mountPage, showIn, type App, type PageContent } from './page-host.ts';
import type { View } from '../component/view.ts';

export type { App };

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
  if (container === document.body) return mountPage(content as PageContent);
  const host = container.appendChild(document.createElement('div'));
  host.style.cssText = 'width:100%;height:100%;overflow:clip';
  const { root } = new FlowHost(host, host);
  root.onDispose(() => host.remove());
  return showIn(root, content as PageContent);
}
