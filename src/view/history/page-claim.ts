import { afterPaint } from '../../node/frame.ts';
import { nodeOf } from '../component/component-node.ts';
import { pressBack } from '../component/component.ts';
import type { View } from '../component/view.ts';
import { isInFullPage } from './claims.ts';
import { claimHistory } from './depth.ts';

/** Lets the `onBackPress` of a page that is mounted with no router refuse the browser's Back button. */
export function claimBackFor(page: View): void {
  afterPaint(() => {
    if (page.onBackPress && isInFullPage(nodeOf(page)))
      nodeOf(page).own(claimHistory({ mayRefuse: () => true, back: () => pressBack(page) }));
  });
}
