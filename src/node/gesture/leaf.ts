import * as missing from '../../sdk/missing.generated.ts';
import { SourceTool } from '../../values/enums/input.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { ifMentioned } from '../../values/strippable.ts';
import { fields, plain, type FieldTable, type InputOf } from '../../values/takes.ts';
import { withParent } from '../cursor.ts';
import { baseEvent, coordinates, type BaseEvent } from '../input/events.ts';
import type { ArkNode } from '../node.ts';
import type { Finger, Input, Space } from './input.ts';
import { Recognizer, Status } from './recognizer.ts';

/** In vp. `local` is from the node's corner, `global` from the page's, and `display` from the viewport's. */
export interface FingerInfo {
  readonly id: number;
  readonly localX: number;
  readonly localY: number;
  readonly globalX: number;
  readonly globalY: number;
  readonly displayX: number;
  readonly displayY: number;
}

/** Each kind of gesture fills in its own fields, and leaves the others at rest. */
export interface GestureEvent extends BaseEvent {
  readonly fingerList: FingerInfo[];
  readonly fingerInfos: FingerInfo[];
  /** Of a long press: whether this is a repeat. */
  readonly repeat: boolean;
  /** Of a pan: vp from where it went down, and vp a second. */
  readonly offsetX: number;
  readonly offsetY: number;
  readonly velocityX: number;
  readonly velocityY: number;
  readonly velocity: number;
  /** Of a rotation or a swipe: degrees, clockwise. */
  readonly angle: number;
  /** Of a swipe: vp a second. */
  readonly speed: number;
  /** Of a pinch. The centre is from the node's corner. */
  readonly scale: number;
  readonly pinchCenterX: number;
  readonly pinchCenterY: number;
  readonly tapLocation?: {
    x: number;
    y: number;
    windowX: number;
    windowY: number;
    displayX: number;
    displayY: number;
  };
}

export type GestureCallback = (event: GestureEvent) => void;
export type Action = 'onAction' | 'onActionStart' | 'onActionUpdate' | 'onActionEnd' | 'onActionCancel';

const fingerFields = {
  /** How many fingers it takes. */
  fingers: plain<number>,
  /** Whether more fingers than that make it fail. */
  isFingerCountLimited: plain<boolean>,
};

/** A gesture's options: its own, and those that all have. */
/* @__NO_SIDE_EFFECTS__ */
export function gestureOptions<Own extends FieldTable>(own: Own) {
  return fields({ ...fingerFields, ...own });
}

export type FingerOptions = InputOf<ReturnType<typeof fields<typeof fingerFields>>>;

/** What the app has said about one gesture. */
export interface Settings<Options> {
  readonly options: Options & FingerOptions;
  readonly handlers: Partial<Record<Action, GestureCallback>>;
  tools?: readonly SourceTool[];
  tag?: string;
  /** It is not a built-in component's own. */
  readonly isOfApp?: true;
}

export const TOOLS: Record<string, SourceTool> = {
  touch: SourceTool.Finger,
  pen: SourceTool.Pen,
  mouse: SourceTool.MOUSE,
};

const VIEWPORT: Space = {
  locate: (node, { x, y }) => coordinates(node, { clientX: x, clientY: y }),
  contains(node, { x, y }) {
    const root = node.element?.getRootNode() as Partial<Document> | undefined;
    return root?.elementsFromPoint?.(x, y).some((element) => node.contains(element)) ?? false;
  },
};

const AT_REST = {
  repeat: false,
  offsetX: 0,
  offsetY: 0,
  velocityX: 0,
  velocityY: 0,
  velocity: 0,
  angle: 0,
  speed: 0,
  scale: 1,
  pinchCenterX: 0,
  pinchCenterY: 0,
};

/** An option's value, or its default where it is missing or out of range. */
export function atLeast(least: number, value: number | undefined, fallback: number): number {
  return value !== undefined && value >= least ? value : fallback;
}

export function gestureEvent(node: ArkNode, input: Input, details?: Partial<GestureEvent>): GestureEvent {
  const fingerList = input.fingers.map(({ id, x, y }) => {
    const at = (input.space ?? VIEWPORT).locate(node, { x, y });
    const finger = {
      id,
      localX: at.x,
      localY: at.y,
      globalX: at.windowX,
      globalY: at.windowY,
      displayX: at.displayX,
      displayY: at.displayY,
    };
    ifMentioned(missing.FingerInfo_names, addStandIns(finger, missing.FingerInfo));
    return finger;
  });
  const pointer =
    'pointerType' in input.event ? (input.event as PointerEvent) : { pointerType: input.fingers[0].tool };
  const event = {
    ...baseEvent(node, input.event, pointer),
    ...AT_REST,
    fingerList,
    fingerInfos: fingerList,
    ...details,
  };
  ifMentioned(missing.GestureEvent_names, addStandIns(event, missing.GestureEvent));
  return event;
}

/** Recognises one gesture on one node, from the fingers that went down in that node. */
export abstract class Leaf<Options = object> extends Recognizer {
  protected input!: Input;
  protected readonly options: Options & FingerOptions;
  /** Its last callback has run. */
  protected ended = false;

  constructor(
    override readonly node: ArkNode,
    readonly settings: Settings<Options>,
  ) {
    super();
    this.options = settings.options;
  }

  protected get space(): Space {
    return this.input.space ?? VIEWPORT;
  }

  /** The fingers that it takes. */
  get needed(): number {
    return Math.floor(atLeast(1, this.options.fingers, 1));
  }

  /** Whether the browser must keep from scrolling or zooming with the fingers. */
  get holdsFingers(): boolean {
    return this.status === Status.Won || this.awaitsSeveral;
  }

  /** It takes several fingers, and has them. */
  get awaitsSeveral(): boolean {
    return this.status !== Status.Lost && this.needed > 1 && this.input?.staying.length >= this.needed;
  }

  handle(all: Input): void {
    const { node, settings } = this;
    if (this.ended) return;
    if (node.disposed || !node.isEnabled) return this.lose();
    const own = (finger: Finger): boolean =>
      finger.nodes.has(node) && (settings.tools?.includes(TOOLS[finger.tool]) ?? true);
    const input = { ...all, fingers: all.fingers.filter(own), staying: all.staying.filter(own) };
    if (input.fingers.length === 0) return all.staying.length === 0 ? this.lose() : undefined;
    // A finger lifted elsewhere.
    if (input.type === 'up' && input.staying.length === input.fingers.length) return;
    this.input = input;
    const tooMany = this.options.isFingerCountLimited && input.fingers.length > this.needed;
    if (tooMany && this.status !== Status.Won) this.lose();
    else this.follow(input);
  }

  protected abstract follow(input: Input): void;

  /** The fields of the event that are this gesture's own. */
  protected abstract details(): Partial<GestureEvent>;

  get event(): GestureEvent {
    return gestureEvent(this.node, this.input, this.details());
  }

  protected emit(action: Action): void {
    const { node, settings } = this;
    const handler = settings.handlers[action];
    if (!handler || node.disposed || (this.isMuted && settings.isOfApp)) return;
    const { event } = this;
    withParent(null, () => node.guard(action, () => handler(event)));
  }

  protected end(action: Action): void {
    this.ended = true;
    this.stopTimer();
    this.emit(action);
  }

  protected override lost(hadWon: boolean): void {
    if (hadWon && !this.ended) this.end('onActionCancel');
  }
}
