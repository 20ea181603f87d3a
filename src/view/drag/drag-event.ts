import type { Point } from '../../node/gesture/input.ts';
import { coordinates, modifierReader, type Coordinates } from '../../node/input/events.ts';
import type { ArkNode } from '../../node/node.ts';
import * as missing from '../../sdk/missing.generated.ts';
import { DragBehavior, DragResult } from '../../values/enums/drag.ts';
import { AraratError, message } from '../../values/report.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { summaryOf, type Summary, type UnifiedData } from './data.ts';

/** What all the events of one drag share. */
export interface DragFacts {
  data: UnifiedData | undefined;
  at: Point;
  velocity: Point;
  keys: Pick<MouseEvent, 'ctrlKey' | 'altKey' | 'shiftKey'>;
  previewRect(): DOMRect | undefined;
}

export class DragEvent {
  /** What the target says that it does with the data. The source reads it in `onDragEnd`. */
  dragBehavior = DragBehavior.COPY;
  /** The preview goes at once after any drop, so an app's own animation never meets it. */
  useCustomDropAnimation = false;
  #result = DragResult.UNKNOWN;
  readonly #facts: DragFacts;
  readonly #at: Pick<Coordinates, 'windowX' | 'windowY' | 'displayX' | 'displayY'>;

  /** @internal */
  constructor(facts: DragFacts, node: ArkNode | undefined) {
    const { x, y } = facts.at;
    this.#facts = facts;
    this.#at = node
      ? coordinates(node, { clientX: x, clientY: y })
      : { windowX: x, windowY: y, displayX: x, displayY: y };
    addStandIns(this, missing.DragEvent);
  }

  getWindowX(): number {
    return this.#at.windowX;
  }

  getWindowY(): number {
    return this.#at.windowY;
  }

  getX(): number {
    return this.#at.windowX;
  }

  getY(): number {
    return this.#at.windowY;
  }

  getDisplayX(): number {
    return this.#at.displayX;
  }

  getDisplayY(): number {
    return this.#at.displayY;
  }

  getVelocityX(): number {
    return this.#facts.velocity.x;
  }

  getVelocityY(): number {
    return this.#facts.velocity.y;
  }

  getVelocity(): number {
    return Math.hypot(this.getVelocityX(), this.getVelocityY());
  }

  getModifierKeyState(keys: string[]): boolean {
    return modifierReader(this.#facts.keys)(keys);
  }

  setData(data: UnifiedData): void {
    this.#facts.data = data;
  }

  getData(): UnifiedData {
    const reason = message('drag_data', 'The drag has no data.', 'Call setData in onDragStart.');
    if (!this.#facts.data) throw new AraratError(reason, 'getData()', 190001, 'Data not found.');
    return this.#facts.data;
  }

  getSummary(): Summary {
    return summaryOf(this.#facts.data);
  }

  setResult(result: DragResult): void {
    this.#result = result;
  }

  getResult(): DragResult {
    return this.#result;
  }

  /** In the page, in vp. */
  getPreviewRect(): { x: number; y: number; width: number; height: number } {
    const { x, y, width, height } = this.#facts.previewRect() ?? new DOMRect();
    const { windowX, windowY, displayX, displayY } = this.#at;
    return { x: x + windowX - displayX, y: y + windowY - displayY, width, height };
  }

  /** Runs the animation once the drop's handler has returned. */
  executeDropAnimation(animation: () => void): void {
    queueMicrotask(animation);
  }

  isRemote(): boolean {
    return false;
  }
}
