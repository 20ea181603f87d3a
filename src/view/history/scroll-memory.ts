// Where the window and the scrolling containers stood on each entry of the history.
import { observeFrames, requestFrame, stopObservingFrames, type TreeObserver } from '../../node/frame.ts';
import { ArkNode } from '../../node/node.ts';
import { walk } from '../../node/screen.ts';
import { LazyFragment, type TreeNode } from '../../node/tree.ts';

/** Scroll, List and their kind, known by their methods so that URLs bring none of them into a bundle. */
interface Scrollable {
  bookmark(): number[];
  returnTo(bookmark: readonly number[]): boolean;
}

type Positions = Record<string, readonly number[]>;

const STORE = 'ararat:scroll:1';
const MOST_ENTRIES = 100;
/** How long a position waits for the content that it needs. */
const PATIENCE_MS = 15_000;
const TAKES_OVER = ['wheel', 'touchstart', 'pointerdown', 'keydown'];

const theWindow: Scrollable = {
  bookmark: () => [scrollX, scrollY],
  returnTo([left, top]) {
    scrollTo({ left, top, behavior: 'instant' });
    return Math.abs(scrollY - top) < 1 && Math.abs(scrollX - left) < 1;
  },
};

/** Each is known by its `id`, or else by its turn. Those in lazy rows come and go, so they have no turn. */
function scrollablesIn(pages: readonly TreeNode[]): Map<string, Scrollable> {
  const found = new Map([['window', theWindow]]);
  [...pages].reverse().forEach((page, fromTop) => {
    let turn = 0;
    const visit = (node: TreeNode): void => {
      if (node instanceof ArkNode && 'bookmark' in node)
        found.set(`${fromTop} ${node.name} ${node.props.id ?? turn++}`, node as unknown as Scrollable);
      if (!(node instanceof LazyFragment)) node.children.forEach(visit);
    };
    visit(page);
  });
  return found;
}

function scrollToId(id: string, pages: readonly TreeNode[]): boolean {
  let target = document.getElementById(id);
  for (const page of pages) walk(page, (node) => void (node.props.id === id && (target = node.element)));
  target?.scrollIntoView();
  return target !== null;
}

function readStore(): Map<string, Positions> {
  try {
    return new Map(JSON.parse(sessionStorage.getItem(STORE) ?? '[]') as [string, Positions][]);
  } catch {
    return new Map();
  }
}

export class ScrollMemory implements TreeObserver {
  private readonly saved = readStore();
  /** What has not been put back yet, since its content is still loading. */
  private pending: Positions = {};
  private fragment = '';
  private deadline = 0;

  /** `pages` gives those in view, from the bottom up, or nothing while they are not laid out yet. */
  constructor(private readonly pages: () => readonly TreeNode[] | undefined) {}

  save(key: string): void {
    const pages = this.pages();
    if (!pages) return;
    const now = [...scrollablesIn(pages)].map(([name, each]) => [name, each.bookmark()] as const);
    this.saved.delete(key);
    this.saved.set(key, { ...Object.fromEntries(now), ...this.pending });
  }

  /** Keeps what was saved for a reload. */
  store(): void {
    try {
      sessionStorage.setItem(STORE, JSON.stringify([...this.saved].slice(-MOST_ENTRIES)));
    } catch {
      // With storage blocked or full, a reload starts at the top.
    }
  }

  /** Returns to what was saved under `key`. With nothing there, it shows the fragment or the top. */
  restore(key: string | undefined, fragment: string): void {
    const saved = key === undefined ? undefined : this.saved.get(key);
    this.pending = { window: [0, 0], ...saved };
    this.fragment = saved ? '' : fragment;
    this.deadline = performance.now() + PATIENCE_MS;
    for (const type of TAKES_OVER) addEventListener(type, this.yieldToUser, { capture: true, passive: true });
    observeFrames(this);
    requestFrame();
  }

  private readonly yieldToUser = (): void => void (this.pages() && this.stop());

  stop(): void {
    [this.pending, this.fragment] = [{}, ''];
    for (const type of TAKES_OVER) removeEventListener(type, this.yieldToUser, true);
    stopObservingFrames(this);
  }

  beforeLayout(): void {}

  afterPaint(): void {
    const pages = this.pages();
    if (!pages) return;
    if (performance.now() > this.deadline) return this.stop();
    const found = scrollablesIn(pages);
    const waiting = Object.entries(this.pending).filter(([name, at]) => !found.get(name)?.returnTo(at));
    this.pending = Object.fromEntries(waiting);
    if (this.fragment && scrollToId(this.fragment, pages)) this.fragment = '';
    if (waiting.length === 0 && !this.fragment) this.stop();
  }
}
