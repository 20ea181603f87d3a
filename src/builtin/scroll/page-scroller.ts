// In an app that fills the window, the largest Scroll, List or Grid stands for the document's own scrolling:
// it takes the keys that nothing else wants, and it prints whole.
import { Y } from '../../layout/constraint.ts';
import { atFrameStart, renderFrame } from '../../node/frame.ts';
import { visibleShare } from '../../node/geometry.ts';
import type { ArkNode } from '../../node/node.ts';
import { nodeOfElement } from '../../node/painting.ts';
import { addStyles } from '../../node/stylesheet.ts';
import { prefersReducedMotion } from '../../style/animation/playback.ts';
import { message, warn, type Message } from '../../values/report.ts';
import { PAPER_WIDTH } from '../../view/host/flow-host.ts';
import { windows, type AppWindow } from '../../view/host/page-host.ts';
import type { ScrollableNode } from './scrollable-node.ts';

const LINE = 40;
/** The share of the view that a page's step moves, as in browsers. */
const PAGE = 0.875;
/** The real size is told only after the sheets have been counted. */
const SHEET_HEIGHT = 900;
/** About two hundred sheets. A lazy list may have no end. */
const LONGEST_PRINT = 200_000;
const MOST_TRIES = 12;

/** These have their own use for some of the keys. */
const TAKES_KEYS = 'input,textarea,select,[contenteditable],audio,video,dialog,[popover]';
const TAKES_SPACE = 'button,summary,[role=button]';

// A box that can scroll is never cut between its lines.
const PRINT_CSS =
  '@media print{.ark-paper .ark-viewport{overflow:clip!important}.ark-paper .ark-band{content-visibility:visible}}';

const tooLong = (): Message =>
  message('print_too_long', `Only the first ${LONGEST_PRINT} vp are printed.`, 'Show the data in pages.');

function scrollerIn({ host }: AppWindow): ScrollableNode | undefined {
  let found: ScrollableNode | undefined;
  let largest = 0;
  for (const viewport of host.querySelectorAll('.ark-viewport')) {
    const node = nodeOfElement(viewport.parentElement) as ScrollableNode;
    const isShown = viewport.checkVisibility({ visibilityProperty: true }) && !viewport.closest('[inert]');
    if (!isShown || node.axis !== Y || node.maxOffset < 1 || !node.interactive) continue;
    const area = node.box.width * node.box.height * visibleShare(node as ArkNode);
    if (area > largest) [found, largest] = [node, area];
  }
  return found;
}

function distanceFor(
  { key, shiftKey }: KeyboardEvent,
  { viewportLength, maxOffset }: ScrollableNode,
): number {
  const page = viewportLength * PAGE;
  const steps = {
    ArrowDown: LINE,
    ArrowUp: -LINE,
    PageDown: page,
    PageUp: -page,
    End: maxOffset,
    Home: -maxOffset,
  };
  return key === ' ' ? (shiftKey ? -page : page) : steps[key as keyof typeof steps];
}

function canScroll(element: Element): boolean {
  return (
    element.scrollHeight > element.clientHeight && /auto|scroll/.test(getComputedStyle(element).overflowY)
  );
}

function scrollByKey(event: KeyboardEvent): void {
  const { key } = event;
  if (!/^(Arrow(Up|Down)|Page(Up|Down)|Home|End| )$/.test(key) || event.defaultPrevented) return;
  if (event.altKey || document.querySelector(':modal')) return;
  if ((event.ctrlKey || event.metaKey) && key !== 'Home' && key !== 'End') return;
  const path = event.composedPath().filter((step) => step instanceof Element);
  const taken = key === ' ' ? `${TAKES_KEYS},${TAKES_SPACE}` : TAKES_KEYS;
  if (path.some((step) => step.matches(taken) || canScroll(step))) return;
  const node = [...windows].map(scrollerIn).findLast(Boolean);
  if (!node) return;
  event.preventDefault();
  // A List knows its length only roughly until it gets there.
  if (key === 'End') atFrameStart(() => node.scrollTo(Infinity));
  const glides = !event.repeat && key !== 'Home' && key !== 'End' && !prefersReducedMotion();
  node.container?.parentElement?.scrollBy({
    top: distanceFor(event, node),
    behavior: glides ? 'smooth' : 'instant',
  });
}

/** Makes the window taller until `node` has nothing left to hide. Returns the height that this takes. */
function heightFor(node: ScrollableNode, { fit }: AppWindow): number {
  const layOut = (height: number): number => {
    fit({ width: PAPER_WIDTH, height });
    renderFrame();
    return height;
  };
  let height = layOut(SHEET_HEIGHT);
  // How much the scroller gains for each vp that the window does.
  let share = 1;
  for (let tries = 0; node.maxOffset >= 1 && height < LONGEST_PRINT && tries < MOST_TRIES; tries++) {
    const [before, length] = [height, node.viewportLength];
    height = layOut(Math.min(LONGEST_PRINT, height + Math.ceil(node.maxOffset / share)));
    share = (node.viewportLength - length) / (height - before);
    // Its height is its own, and not the window's.
    if (share < 0.01) return layOut(before);
  }
  if (height === LONGEST_PRINT) warn(tooLong(), node.path);
  return height;
}

function unroll(appWindow: AppWindow): void {
  const node = scrollerIn(appWindow);
  if (!node) return;
  const { host, fit } = appWindow;
  const [{ cssText }, { offset }] = [host.style, node];
  const height = heightFor(node, appWindow);
  host.style.cssText = `position:relative;margin:auto;width:${PAPER_WIDTH}px;height:${height}px;overflow:clip`;
  host.classList.add('ark-paper');
  const rollUp = (): void => {
    host.style.cssText = cssText;
    host.classList.remove('ark-paper');
    fit(host.getBoundingClientRect());
    renderFrame();
    node.scrollTo(offset);
  };
  addEventListener('afterprint', rollUp, { once: true });
}

function unrollAll(): void {
  windows.forEach(unroll);
}

export function standInForDocument(): void {
  addStyles(PRINT_CSS);
  addEventListener('keydown', scrollByKey);
  addEventListener('beforeprint', unrollAll);
}
