// The gestures as classes, for `gestureEvent` and `gestureModifier`. Each wraps the function of the same name.
import type { SourceTool } from '../../values/enums/input.ts';
import { checkArguments, enumOf, fields, keep } from '../../values/takes.ts';
import { RECOGNITION, type GestureType } from './attributes.ts';
import { withoutTag } from './gesture-event.ts';
import {
  GestureGroup,
  GestureMode,
  LongPressGesture,
  PanGesture,
  PinchGesture,
  RotationGesture,
  SwipeGesture,
  TapGesture,
  type Gesture,
} from './gestures.ts';
import type { Action, GestureCallback } from './leaf.ts';
import type { PanGestureParameters } from './pan.ts';
import type { LongPressGestureParameters, TapGestureParameters } from './presses.ts';
import type { SwipeGestureParameters } from './swipe.ts';
import type { PinchGestureParameters, RotationGestureParameters } from './two-fingers.ts';

const GESTURE = /* @__PURE__ */ Symbol();

export abstract class GestureHandler implements GestureType {
  #tag: string | undefined;

  protected abstract get [GESTURE](): GestureType;

  /** Keeps a handler that is held in state from being wrapped or copied. */
  get [Symbol.toStringTag](): string {
    return 'GestureHandler';
  }

  get [RECOGNITION](): GestureType[typeof RECOGNITION] {
    return { ...this[GESTURE][RECOGNITION], tag: this.#tag };
  }

  /** What `removeGestureByTag` knows it by. */
  tag(tag: string): this {
    this.#tag = tag;
    (this[GESTURE] as Partial<Gesture<never>>).tag?.(tag);
    return this;
  }

  /** The tools that it answers to. */
  abstract allowedTypes(types: SourceTool[]): this;
}

abstract class SingleHandler<Actions extends Action> extends GestureHandler {
  readonly #gesture: Gesture<Actions>;

  constructor(gesture: Gesture<Actions>) {
    super();
    this.#gesture = gesture;
  }

  protected get [GESTURE](): GestureType {
    return this.#gesture;
  }

  allowedTypes(types: SourceTool[]): this {
    this.#gesture.allowedTypes(types);
    return this;
  }

  protected on(action: Actions, callback: GestureCallback): this {
    this.#gesture[action](callback);
    return this;
  }
}

abstract class InstantHandler extends SingleHandler<'onAction'> {
  onAction(callback: GestureCallback): this {
    return this.on('onAction', callback);
  }
}

abstract class ContinuousHandler extends SingleHandler<Exclude<Action, 'onAction'>> {
  onActionStart(callback: GestureCallback): this {
    return this.on('onActionStart', callback);
  }

  onActionUpdate(callback: GestureCallback): this {
    return this.on('onActionUpdate', callback);
  }

  onActionEnd(callback: GestureCallback): this {
    return this.on('onActionEnd', callback);
  }

  onActionCancel(callback: GestureCallback): this {
    return this.on('onActionCancel', callback);
  }
}

export class TapGestureHandler extends InstantHandler {
  constructor(options?: TapGestureParameters) {
    super(TapGesture(options));
  }
}

export class SwipeGestureHandler extends InstantHandler {
  constructor(options?: SwipeGestureParameters) {
    super(SwipeGesture(options));
  }
}

export class LongPressGestureHandler extends SingleHandler<'onAction' | 'onActionEnd' | 'onActionCancel'> {
  constructor(options?: LongPressGestureParameters) {
    super(LongPressGesture(options));
  }

  onAction(callback: GestureCallback): this {
    return this.on('onAction', callback);
  }

  onActionEnd(callback: GestureCallback): this {
    return this.on('onActionEnd', callback);
  }

  onActionCancel(callback: GestureCallback): this {
    return this.on('onActionCancel', callback);
  }
}

export class PanGestureHandler extends ContinuousHandler {
  constructor(options?: PanGestureParameters) {
    super(PanGesture(options));
  }
}

export class PinchGestureHandler extends ContinuousHandler {
  constructor(options?: PinchGestureParameters) {
    super(PinchGesture(options));
  }
}

export class RotationGestureHandler extends ContinuousHandler {
  constructor(options?: RotationGestureParameters) {
    super(RotationGesture(options));
  }
}

const groupOptions = /* @__PURE__ */ fields({ mode: /* @__PURE__ */ enumOf(GestureMode), gestures: keep });

export class GestureGroupHandler extends GestureHandler {
  readonly #mode: GestureMode;
  readonly #members: readonly GestureHandler[];
  #onCancel: (() => void) | undefined;

  constructor(options?: { mode: GestureMode; gestures: GestureHandler[] }) {
    super();
    checkArguments('GestureGroupHandler', groupOptions, [options]);
    this.#mode = options?.mode ?? GestureMode.Sequence;
    this.#members = [...(options?.gestures ?? [])];
  }

  protected get [GESTURE](): GestureType {
    return this.#groupOf(this.#members);
  }

  /** The group had begun, and will not be completed. */
  onCancel(callback: () => void): this {
    this.#onCancel = callback;
    return this;
  }

  allowedTypes(types: SourceTool[]): this {
    for (const member of this.#members) member.allowedTypes(types);
    return this;
  }

  /** A removal makes a new group, since other nodes may have this one. */
  #groupOf(members: readonly GestureType[]): GestureType {
    const group = GestureGroup(this.#mode, ...members).onCancel(() => this.#onCancel?.());
    const without = (tag: string): GestureType => {
      const rest = this.#groupOf(members.flatMap((member) => withoutTag(member, tag)));
      return { [RECOGNITION]: { ...rest[RECOGNITION], tag: this[RECOGNITION].tag } };
    };
    return { [RECOGNITION]: { ...group[RECOGNITION], without } };
  }
}
