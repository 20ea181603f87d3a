// `customContentTransition`: the app styles each page as it moves, and may keep one that has left on screen.
import { parseNonNegativeNumber } from '../../values/parse.ts';
import { callback, fields, orElse, type InputOf, type ValueOf } from '../../values/takes.ts';
import type { ArkNode } from '../../node/node.ts';

export interface SwiperContentTransitionProxy {
  selectedIndex: number;
  index: number;
  /** From the start of the viewport, in pages. */
  position: number;
  mainAxisLength: number;
  /** Lets the page go, once it has left the viewport. */
  finishTransition(): void;
}

export const parseContentTransition = fields({
  /** How long a page that has left the viewport is kept, in ms. */
  timeout: orElse(parseNonNegativeNumber, 0),
  transition: callback<(proxy: SwiperContentTransitionProxy) => void>,
});

export interface SwiperContentAnimatedTransition extends InputOf<typeof parseContentTransition> {}

type Settings = NonNullable<ValueOf<typeof parseContentTransition>>;

interface Moving {
  position: number;
  timer?: ReturnType<typeof setTimeout>;
}

export class ContentTransition {
  /** The pages in transition, by index. */
  readonly pages = new Map<number, Moving>();

  constructor(private readonly node: ArkNode) {}

  /** `inView` has the position of each page that the viewport shows. The others have moved by `shift` pages. */
  step(
    { transition, timeout }: Settings,
    inView: ReadonlyMap<number, number>,
    shift: number,
    selectedIndex: number,
    mainAxisLength: number,
  ): void {
    const { pages, node } = this;
    for (const index of inView.keys()) {
      clearTimeout(pages.get(index)?.timer);
      pages.set(index, { position: 0 });
    }
    for (const [index, page] of [...pages]) {
      const drop = (): void => {
        if (pages.get(index) !== page || inView.has(index)) return;
        pages.delete(index);
        node.box.invalidate();
      };
      const position = (page.position = inView.get(index) ?? page.position + shift);
      if (!inView.has(index)) page.timer ??= setTimeout(drop, timeout);
      const proxy = { selectedIndex, index, position, mainAxisLength, finishTransition: drop };
      node.guard('customContentTransition', () => transition?.(proxy));
    }
  }
}
