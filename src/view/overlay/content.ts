import { limits, type Limits } from '../../layout/constraint.ts';
import { buildInto, outsideBuild } from '../../node/cursor.ts';
import { inDraw } from '../../node/frame.ts';
import { RootNode } from '../../node/root.ts';
import type { Layer } from './layer.ts';

/** What the content may take, which is also what 100% stands for. */
export type Room = () => readonly [width: number, height: number];

const upTo = (length: number): Limits => limits(0, Math.max(0, length), Math.max(0, length));

/**
 * Builds content for a layer, in a root that hugs it and stands in the panel's flow. `placed` runs once
 * the element has a new size. Returns that element, and a way to say that the room has changed.
 */
export function hostContent(
  layer: Layer,
  build: () => void,
  room: Room,
  placed?: () => void,
): { element: HTMLElement; refit(): void } {
  const root = layer.own(new RootNode(() => placed && inDraw(placed), layer));
  const refit = (): void => {
    const [width, height] = room();
    root.resize([upTo(width), upTo(height)]);
  };
  outsideBuild(() => buildInto(root, build));
  refit();
  addEventListener('resize', refit);
  root.onDispose(() => removeEventListener('resize', refit));
  return { element: root.paint(), refit };
}
