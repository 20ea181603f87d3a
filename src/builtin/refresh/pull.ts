import { Y } from '../../layout/constraint.ts';
import type { ArkNode } from '../../node/node.ts';
import { nodeOfElement } from '../../node/painting.ts';
import { NestedScrollMode, ScrollSource } from '../../values/enums/scroll.ts';
import { allowDragging, pullsAtEdge, type Draggable } from '../scroll/physics/drag.ts';
import { links } from '../scroll/physics/link.ts';
import { enlist } from '../scroll/physics/scroll-link.ts';
import { ScrollableNode } from '../scroll/scrollable-node.ts';

export interface Pullable extends ArkNode {
  /** How far down the content is. */
  readonly distance: number;
  readonly isHeld: boolean;
  /** Returns what is left of an upward movement once the content is back at the top. */
  pullBy(movement: number): number;
  letGo(cancelled: boolean): void;
}

/** A Refresh as the outermost member of a chain: it has no room of its own, and stretches at its top. */
export class Pull implements Draggable {
  readonly axis = Y;
  readonly parent = undefined;
  readonly isFlying = false;
  overflow = 0;
  /** The elements between the last press and the Refresh. */
  private pressed: Element[] = [];

  constructor(private readonly node: Pullable) {
    links.set(node, this);
    allowDragging(node, this);
    node.withElement((element) => {
      // On its way down, before the press is judged.
      element.addEventListener('pointerdown', (event) => this.notePress(event), true);
    });
  }

  /** A pull may follow a scroll in one stroke, which the browser's own scrolling would not allow. */
  private notePress(event: Event): void {
    const path = event.composedPath();
    this.pressed = path
      .slice(0, path.indexOf(event.currentTarget as Element))
      .filter((step) => step instanceof Element);
    for (const node of this.pressed.map(nodeOfElement)) {
      if (node instanceof ScrollableNode && node.axis === Y) enlist(node);
    }
  }

  get isPulled(): boolean {
    return this.node.isHeld && this.node.distance > 0;
  }

  modeFor(): NestedScrollMode {
    return NestedScrollMode.SELF_ONLY;
  }

  hasRoom(): boolean {
    return false;
  }

  canStretch(distance: number, source: ScrollSource): boolean {
    return source === ScrollSource.DRAG && distance < 0 && this.node.isEnabled;
  }

  canRelax(distance: number, source: ScrollSource): boolean {
    return source === ScrollSource.DRAG && distance > 0 && this.node.distance > 0;
  }

  relax(distance: number): number {
    return -this.node.pullBy(-distance);
  }

  take(distance: number): number {
    return (this.overflow = distance);
  }

  stretch(distance: number): void {
    this.node.pullBy(-distance);
  }

  letGo(cancelled: boolean): void {
    if (this.node.isHeld) this.node.letGo(cancelled);
  }

  // It moves by its status, which `letGo` sets.
  halt(): void {}
  settle(): void {}
  beginDrag(): void {}

  takesPress(): boolean {
    return true;
  }

  accepts(distance: number): boolean {
    return pullsAtEdge(this, distance) && !this.pressed.some(({ scrollTop }) => scrollTop >= 1);
  }

  endDrag(velocity: number | undefined): void {
    this.letGo(velocity === undefined);
  }
}
