import { effect } from '@preact/signals-core';
import { observeFrames, requestFrame, stopObservingFrames, type TreeObserver } from '../../../node/frame.ts';
import { reportError } from '../../../values/report.ts';
import type { NavigationNode } from '../navigation.ts';

/** Keeps the document's title that of the top page: what `given` says, or else its title bar. Returns the way to stop. */
export function followTitle(
  node: NavigationNode,
  given: () => string | undefined,
  format: (page: string) => string = String,
): () => void {
  const usual = document.title;
  let own: string | undefined;
  let shown: string | undefined;
  const observer: TreeObserver = {
    beforeLayout() {},
    afterPaint() {
      const { top } = node.openPages;
      const title = own ?? (top ? top.destination : node)?.props.title?.main;
      // A screen reader says this as the focus arrives.
      (top ?? node.navBar).setLabel(title);
      if (title !== shown) document.title = title ? format(title) : usual;
      shown = title;
    },
  };
  const stopReading = effect(() => {
    try {
      own = given();
    } catch (error) {
      reportError(error, "a page's title", node.path);
    }
    requestFrame();
  });
  observeFrames(observer);
  return () => {
    stopReading();
    stopObservingFrames(observer);
    document.title = usual;
  };
}
