// The gestures as apps write them. Each is a description, from which every press makes a recogniser.
import type { SourceTool } from '../../values/enums/input.ts';
import { parseSourceTool } from '../../values/enums/renumbered.ts';
import { checkArguments, checked, either, keep } from '../../values/takes.ts';
import { withParent } from '../cursor.ts';
import type { ArkNode } from '../node.ts';
import { RECOGNITION, type GestureType } from './attributes.ts';
import { listenForGestures } from './contest.ts';
import type { Action, GestureCallback, Leaf, Settings } from './leaf.ts';
import { PanDirection, panOptions, PanRecognizer, type PanGestureParameters } from './pan.ts';
import {
  longPressOptions,
  LongPressRecognizer,
  tapOptions,
  TapRecognizer,
  type LongPressGestureParameters,
  type TapGestureParameters,
} from './presses.ts';
import { Exclusive, Parallel, Sequence } from './recognizer.ts';
import { swipeOptions, SwipeRecognizer, type SwipeGestureParameters } from './swipe.ts';
import {
  pinchOptions,
  PinchRecognizer,
  rotationOptions,
  RotationRecognizer,
  type PinchGestureParameters,
  type RotationGestureParameters,
} from './two-fingers.ts';
import { listenForWheelPinch } from './wheel.ts';

export enum GestureMode {
  Sequence = 0,
  Parallel = 1,
  Exclusive = 2,
}

export type Gesture<Actions extends Action> = GestureType & {
  [Name in Actions]: (callback: GestureCallback) => Gesture<Actions>;
} & {
  /** What the judging callbacks know it by. */
  tag(tag: string): Gesture<Actions>;
  /** The tools that it answers to. */
  allowedTypes(types: SourceTool[]): Gesture<Actions>;
};

type Continuous = Gesture<Exclude<Action, 'onAction'>>;

export interface GestureGroupInterface extends GestureType {
  /** The group had begun, and will not be completed. */
  onCancel(callback: () => void): GestureGroupInterface;
}

const CONTINUOUS = ['onActionStart', 'onActionUpdate', 'onActionEnd', 'onActionCancel'] as const;

function describe<Options extends object, Actions extends Action>(
  Kind: new (node: ArkNode, settings: Settings<Options>) => Leaf<Options>,
  options: Options,
  actions: readonly Actions[],
  listeners = [listenForGestures],
): Gesture<Actions> {
  const settings: Settings<Options> = { options, handlers: {}, isOfApp: true };
  const setter =
    <Value>(set: (value: Value) => unknown) =>
    (value: Value): Gesture<Actions> => {
      set(value);
      return gesture;
    };
  const gesture = {
    [RECOGNITION]: { listeners, create: (node: ArkNode) => new Kind(node, settings) },
    ...Object.fromEntries(
      actions.map((action) => [
        action,
        setter((callback: GestureCallback) => (settings.handlers[action] = callback)),
      ]),
    ),
    tag: setter((tag: string) => (settings.tag = tag)),
    allowedTypes: setter(
      (types: SourceTool[]) => (settings.tools = types?.flatMap((type) => parseSourceTool(type) ?? [])),
    ),
  } as unknown as Gesture<Actions>;
  return gesture;
}

/** The options of a pan, which can be changed after it is bound. */
export class PanGestureOptions {
  private readonly current: PanGestureParameters;

  constructor(value?: PanGestureParameters) {
    checkArguments('PanGesture', panOptions, [value]);
    this.current = { ...value };
  }

  get [Symbol.toStringTag](): string {
    return 'PanGestureOptions';
  }

  get [RECOGNITION](): PanGestureParameters {
    return this.current;
  }

  setDirection(value: PanDirection): void {
    this.current.direction = value;
  }

  setDistance(value: number): void {
    this.current.distance = value;
  }

  setFingers(value: number): void {
    this.current.fingers = value;
  }

  getDirection(): PanDirection {
    return this.current.direction ?? PanDirection.All;
  }

  getDistance(): number {
    return this.current.distance ?? 5;
  }
}

// Each takes a copy of its options, so that the binding which makes it follows the state that they hold.

export const TapGesture = checked(
  'TapGesture',
  [tapOptions],
  (value?: TapGestureParameters): Gesture<'onAction'> => describe(TapRecognizer, { ...value }, ['onAction']),
);

export const LongPressGesture = checked(
  'LongPressGesture',
  [longPressOptions],
  (value?: LongPressGestureParameters): Gesture<'onAction' | 'onActionEnd' | 'onActionCancel'> =>
    describe(LongPressRecognizer, { ...value }, ['onAction', 'onActionEnd', 'onActionCancel']),
);

export const PanGesture = checked(
  'PanGesture',
  [either(panOptions, keep)],
  (value?: PanGestureParameters | PanGestureOptions): Continuous => {
    const options = value instanceof PanGestureOptions ? value : new PanGestureOptions(value);
    return describe(PanRecognizer, options[RECOGNITION], CONTINUOUS);
  },
);

export const PinchGesture = checked(
  'PinchGesture',
  [pinchOptions],
  (value?: PinchGestureParameters): Continuous =>
    describe(PinchRecognizer, { ...value }, CONTINUOUS, [listenForGestures, listenForWheelPinch]),
);

export const RotationGesture = checked(
  'RotationGesture',
  [rotationOptions],
  (value?: RotationGestureParameters): Continuous => describe(RotationRecognizer, { ...value }, CONTINUOUS),
);

export const SwipeGesture = checked(
  'SwipeGesture',
  [swipeOptions],
  (value?: SwipeGestureParameters): Gesture<'onAction'> =>
    describe(SwipeRecognizer, { ...value }, ['onAction']),
);

export function GestureGroup(mode: GestureMode, ...gestures: GestureType[]): GestureGroupInterface {
  const Kind = [Sequence, Parallel, Exclusive][mode] ?? Sequence;
  let onCancel: (() => void) | undefined;
  const group: GestureGroupInterface = {
    [RECOGNITION]: {
      listeners: gestures.flatMap((gesture) => gesture[RECOGNITION].listeners),
      create: (node) =>
        new Kind(
          gestures.map((gesture) => gesture[RECOGNITION].create(node)),
          () => withParent(null, () => node.guard('onCancel', () => onCancel?.())),
        ),
    },
    onCancel(callback) {
      onCancel = callback;
      return group;
    },
  };
  return group;
}
