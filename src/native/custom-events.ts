import { drawingOf } from '../custom-node/custom-drawing.ts';
import { ManualLayout, type LayoutConstraint } from '../custom-node/manual-layout.ts';
import type { DrawContext } from '../graphics/drawing/draw-context.ts';
import type { Point } from '../node/geometry.ts';
import type { ArkNode } from '../node/node.ts';
import type { NativeNode } from './node.ts';

interface Details {
  /** Measure the children, then call `setMeasuredSize`. The constraint is a copy, free to change. */
  measure: { readonly constraint: LayoutConstraint };
  /** Call `layout` on the children. `position` is where the parent wants this node. */
  layout: { readonly position: Point };
  /** Draws the node's content, below its children. */
  draw: { readonly context: DrawContext };
  /** Draws over the children. */
  foregroundDraw: { readonly context: DrawContext };
  /** Draws over the foreground. */
  overlayDraw: { readonly context: DrawContext };
}

export type CustomEventType = keyof Details;

export interface Registration {
  readonly targetId?: number;
  readonly userData?: unknown;
}

/** Lengths are px. */
export type NodeCustomEvent = {
  [Type in CustomEventType]: Details[Type] &
    Required<Registration> & { readonly type: Type; readonly node: NativeNode };
}[CustomEventType];

export type CustomEventReceiver = (event: NodeCustomEvent) => void;

export const CUSTOM_EVENT_TYPES: readonly CustomEventType[] = [
  'measure',
  'layout',
  'draw',
  'foregroundDraw',
  'overlayDraw',
];

const LAYERS = { draw: 'content', foregroundDraw: 'foreground', overlayDraw: 'overlay' } as const;

let globalReceiver: CustomEventReceiver | undefined;

/** Hears the registered events of every node, after the node's own receivers. A later call replaces it. */
export function registerCustomEventReceiver(receiver: CustomEventReceiver): void {
  globalReceiver = receiver;
}

export function unregisterCustomEventReceiver(): void {
  globalReceiver = undefined;
}

/** One node's registrations and receivers. */
export class CustomEvents {
  readonly receivers = new Set<CustomEventReceiver>();
  private readonly registered = new Set<CustomEventType>();
  private layout: ManualLayout | undefined;

  constructor(
    private readonly handle: NativeNode,
    private readonly node: ArkNode,
  ) {}

  /** With no registration, the node goes back to its own behaviour. */
  set(type: CustomEventType, registration: Registration | undefined): void {
    if (!registration && !this.registered.delete(type)) return;
    if (registration) this.registered.add(type);
    const send = (details: object): void =>
      this.send({
        targetId: 0,
        userData: undefined,
        ...registration,
        ...details,
        type,
        node: this.handle,
      } as NodeCustomEvent);
    if (type !== 'measure' && type !== 'layout') {
      return drawingOf(this.node).set(LAYERS[type], registration && ((context) => send({ context })));
    }
    const { hooks } = (this.layout ??= new ManualLayout(this.node, {}));
    if (type === 'measure') hooks.measure = registration && ((constraint) => send({ constraint }));
    else hooks.layout = registration && ((position) => send({ position }));
    this.node.box.invalidate();
  }

  /** One receiver that throws does not keep the event from the rest. */
  private send(event: NodeCustomEvent): void {
    const errors: unknown[] = [];
    for (const receiver of [...this.receivers, globalReceiver]) {
      try {
        receiver?.(event);
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }
}
