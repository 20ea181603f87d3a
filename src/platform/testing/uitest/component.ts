import type { Point } from '../../../node/geometry.ts';
import { AraratError } from '../../../values/report.ts';
import { centreOf, type Rect } from '../../inspector/nodes.ts';
import { componentLost } from '../messages.ts';
import { drag, LONG_PRESS_MS, rest, swipe, tap, typeAt } from './input.ts';
import { By, type Anchor, type On } from './on.ts';
import { isInside, widgetsOnScreen, type FlagFact, type TextFact, type Widget } from './widgets.ts';

const COMPONENT_LOST = 17000004;
/** The px at each end of a scrolling component in which a swipe does not start. */
const DEAD_ZONE = 80;
const MAX_SWIPES = 200;
const LINGER_MS = 200;

export interface InputTextMode {
  /** Adds to the text that is there. */
  addition?: boolean;
  /** Text always arrives in one piece, as if pasted. */
  paste?: boolean;
}

export function findAll(on: On): Component[] {
  const Found = on instanceof By ? UiComponent : Component;
  return on.select(widgetsOnScreen()).map(({ source }) => new Found(source, String(on)));
}

/** A component that was found on screen. Each call looks at it afresh. */
export class Component implements Anchor {
  constructor(
    private readonly source: Widget['source'],
    private readonly selector: string,
  ) {}

  select(all: Widget[]): Widget[] {
    return all.filter(({ source }) => source === this.source);
  }

  toString(): string {
    return this.selector;
  }

  /** Tests log what they find, and a node has cycles. */
  toJSON(): string {
    return this.selector;
  }

  async click(): Promise<void> {
    await tap(await this.getBoundsCenter());
  }

  async doubleClick(): Promise<void> {
    await tap(await this.getBoundsCenter(), 2);
  }

  async longClick(): Promise<void> {
    await tap(await this.getBoundsCenter(), 1, LONG_PRESS_MS);
  }

  async dragTo(target: Component): Promise<void> {
    await drag(await this.getBoundsCenter(), await target.getBoundsCenter());
  }

  pinchOut(scale: number): Promise<void> {
    return this.pinch(scale);
  }

  pinchIn(scale: number): Promise<void> {
    return this.pinch(scale);
  }

  async inputText(text: string, mode?: InputTextMode): Promise<void> {
    await typeAt(await this.getBoundsCenter(), text, mode?.addition ?? false);
  }

  clearText(): Promise<void> {
    return this.inputText('');
  }

  async scrollToTop(speed?: number): Promise<void> {
    await this.scrollUntil(() => false, -1, true, speed);
  }

  async scrollToBottom(speed?: number): Promise<void> {
    await this.scrollUntil(() => false, 1, true, speed);
  }

  /** Looks towards the start first, and then towards the end. */
  async scrollSearch(on: On, vertical = true, deadZone?: number): Promise<Component | null> {
    const find = (): Component | undefined => findAll(on.within(this))[0];
    for (const way of [-1, 1])
      await this.scrollUntil(() => Boolean(find()), way, vertical, undefined, deadZone);
    return find() ?? null;
  }

  async getBounds(): Promise<Rect> {
    return (await this.widget()).bounds;
  }

  async getBoundsCenter(): Promise<Point> {
    return centreOf(await this.getBounds());
  }

  getDisplayId = async (): Promise<number> => 0;
  getText = (): Promise<string> => this.text('text');
  getOriginalText = (): Promise<string> => this.text('text');
  getType = (): Promise<string> => this.text('type');
  getDescription = (): Promise<string> => this.text('description');
  getHint = (): Promise<string> => this.text('hint');
  isClickable = (): Promise<boolean> => this.flag('clickable');
  isLongClickable = (): Promise<boolean> => this.flag('longClickable');
  isScrollable = (): Promise<boolean> => this.flag('scrollable');
  isEnabled = (): Promise<boolean> => this.flag('enabled');
  isFocused = (): Promise<boolean> => this.flag('focused');
  isSelected = (): Promise<boolean> => this.flag('selected');
  isChecked = (): Promise<boolean> => this.flag('checked');
  isCheckable = (): Promise<boolean> => this.flag('checkable');

  getId(): Promise<string | number> {
    return this.text('id');
  }

  protected async widget(): Promise<Widget> {
    await rest();
    const [widget] = this.select(widgetsOnScreen());
    if (!widget) throw new AraratError(componentLost(this.selector), undefined, COMPONENT_LOST);
    return widget;
  }

  protected async text(fact: TextFact): Promise<string> {
    return (await this.widget()).facts[fact] ?? '';
  }

  private async flag(fact: FlagFact): Promise<boolean> {
    return (await this.widget()).facts[fact] ?? false;
  }

  private async pinch(scale: number): Promise<void> {
    const bounds = await this.getBounds();
    const { x, y } = centreOf(bounds);
    const widest = (bounds.right - bounds.left) * 0.45;
    const [from, to] = scale > 1 ? [widest / scale, widest] : [widest, widest * scale];
    await swipe([-1, 1].map((side) => [from, to].map((reach) => ({ x: x + side * reach, y }))));
  }

  /** What is showing inside, and where. A swipe that leaves this as it was has reached the end. */
  private contents(): string {
    const all = widgetsOnScreen();
    const [self] = this.select(all);
    return JSON.stringify(
      all.filter((each) => isInside(each, self)).map(({ bounds, facts }) => [bounds, facts.text]),
    );
  }

  private async scrollUntil(
    isDone: () => boolean,
    way: number,
    vertical: boolean,
    speed?: number,
    deadZone = DEAD_ZONE,
  ): Promise<void> {
    const bounds = await this.getBounds();
    const { x, y } = centreOf(bounds);
    const half = (vertical ? bounds.bottom - bounds.top : bounds.right - bounds.left) / 2;
    const reach = way * Math.max(half - deadZone, half / 2);
    const track = [reach, -reach].map((along) => (vertical ? { x, y: y + along } : { x: x + along, y }));
    for (let count = 0; count < MAX_SWIPES && !isDone(); count++) {
      const before = this.contents();
      await swipe([track], { speed, linger: LINGER_MS });
      if (this.contents() === before) return;
    }
  }
}

/** The component of API 8. */
export class UiComponent extends Component {
  getKey = (): Promise<string> => this.text('id');

  override async getId(): Promise<number> {
    return (await this.widget()).node?.uniqueId ?? -1;
  }
}
