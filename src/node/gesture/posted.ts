// A contest over input that an app forwards. The browser takes no part, so clicks and scrolling are made here.
import type { ArkNode } from '../node.ts';
import { pressesUnderWay, rivalsAt } from './contest.ts';
import { Travel, type Finger, type Input, type Point, type Space } from './input.ts';
import { SCROLL_DISTANCE, wouldScroll } from './native.ts';
import { Exclusive, giveUp, Recognizer, Status } from './recognizer.ts';

/** A fling goes as far as its speed would carry it in this many seconds. */
const FLING_SECONDS = 0.25;

export interface PostedPress {
  readonly space: Space;
  /** Whether a drag scrolls, as a finger's does and the mouse's does not. */
  readonly scrolls: boolean;
  /** Whether its gestures and those of the real press are rivals. */
  readonly competes: boolean;
  click(node: ArkNode, at: Point): void;
}

class PostedClick extends Recognizer {
  private at!: Point;

  constructor(
    override readonly node: ArkNode,
    private readonly press: PostedPress,
  ) {
    super();
  }

  handle({ fingers, staying }: Input): void {
    if (staying.length > 0) return;
    [this.at] = fingers;
    if (this.press.space.contains(this.node, this.at)) this.ask();
    else this.lose();
  }

  override win(): void {
    super.win();
    this.press.click(this.node, this.at);
  }
}

export class PostedScroll extends Recognizer {
  private readonly travel = new Travel();
  private scrolled: Point = { x: 0, y: 0 };

  constructor(private readonly viewport: Element) {
    super();
  }

  handle(input: Input): void {
    const { viewport, travel } = this;
    travel.follow(input);
    const { x, y, velocity } = travel;
    const isOver = input.staying.length === 0;
    if (this.status !== Status.Won && isOver) return this.lose();
    if (Math.hypot(x, y) >= SCROLL_DISTANCE && wouldScroll(viewport, x, y)) this.ask();
    if (this.status !== Status.Won) return;
    viewport.scrollBy(this.scrolled.x - x, this.scrolled.y - y);
    this.scrolled = { x, y };
    if (!isOver) return;
    const [left, top] = [velocity.x, velocity.y].map((speed) => -speed * FLING_SECONDS);
    viewport.scrollBy({ left, top, behavior: 'smooth' });
  }
}

class PostedRoot extends Exclusive {
  competes = false;

  override win(): void {
    const real = this.competes ? pressesUnderWay() : [];
    if (real.some(({ status }) => status === Status.Won)) return this.lose();
    for (const root of real) root.lose();
    super.win();
  }
}

export class PostedContest {
  private fingers: Finger[] = [];
  private readonly root: PostedRoot;

  /** `path` is the nodes that were hit, innermost first. */
  constructor(
    private readonly path: readonly ArkNode[],
    private readonly press: PostedPress,
  ) {
    const around = (inner: Recognizer[], node: ArkNode): Recognizer[] => {
      const viewport = press.scrolls && node.scrollOffset && node.container?.parentElement;
      const own: Recognizer[] = viewport ? [new PostedScroll(viewport)] : [];
      if (node.props.onClick || node.takesTaps) own.push(new PostedClick(node, press));
      return rivalsAt(node, inner, own);
    };
    this.root = new PostedRoot(path.reduce(around, []));
    this.root.competes = press.competes;
  }

  /** Whether a press on `path` is a further finger, or the next of several taps. */
  goesOnWith(path: readonly ArkNode[]): boolean {
    return this.fingers.length > 0 || (this.root.isPending && this.path[0] === path[0]);
  }

  handle(type: Input['type'], changed: readonly Finger[], event: MouseEvent): void {
    const changeOf = ({ id }: Finger): Finger | undefined => changed.find((other) => other.id === id);
    if (type !== 'down' && !this.fingers.some(changeOf)) return;
    const fingers =
      type === 'down'
        ? [...this.fingers.filter((finger) => !changeOf(finger)), ...changed]
        : this.fingers.map((finger) => changeOf(finger) ?? finger);
    this.fingers = type === 'up' ? fingers.filter((finger) => !changeOf(finger)) : fingers;
    this.root.handle({ type, fingers, staying: this.fingers, event, space: this.press.space });
  }

  cancel(): void {
    this.fingers = [];
    this.root.lose();
  }

  abandon(): void {
    giveUp(this.root);
  }
}
