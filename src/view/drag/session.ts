// One drag, from its start to its drop: finds the targets under it, and tells them.
import { Travel, type Point } from '../../node/gesture/input.ts';
import { elementsAt, nodeAround, withAncestors } from '../../node/input/hit-path.ts';
import type { ArkNode } from '../../node/node.ts';
import { DragResult } from '../../values/enums/drag.ts';
import type { DragNode } from './attributes.ts';
import type { UnifiedData } from './data.ts';
import { DragEvent, type DragFacts } from './drag-event.ts';
import { EdgeScroll } from './edge-scroll.ts';
import type { Preview } from './preview.ts';
import type { Dragging } from './recognizer.ts';

type TargetEvent = 'onDragEnter' | 'onDragMove' | 'onDragLeave' | 'onDrop';

/** A List or a Grid, known by its method so that dragging brings neither into a bundle. */
type WithItems = ArkNode & { itemIndexAt(point: Point): number };

export function indexAt(node: ArkNode | null | undefined, { x, y }: Point): number | undefined {
  const box = node?.element?.getBoundingClientRect();
  return box && (node as Partial<WithItems>).itemIndexAt?.({ x: x - box.x, y: y - box.y });
}

/** The nodes at a point, from the topmost one outwards. */
export function nodesAt({ x, y }: Point): ArkNode[] {
  return withAncestors(nodeAround(elementsAt(x, y)[0] ?? null)).filter((node) => node.isEnabled);
}

/** The drag that is under way. */
export const current: { session?: DragSession } = {};

export class DragSession implements Dragging, DragFacts {
  data: UnifiedData | undefined;
  velocity = { x: 0, y: 0 };
  keys: DragFacts['keys'] = { ctrlKey: false, altKey: false, shiftKey: false };
  preview: Preview | undefined;
  extraInfo: string | undefined;
  scrollsAtEdges = true;
  /** Whether the target under it would take it. */
  isWelcome = false;
  private target: DragNode | undefined;
  private readonly travel = new Travel();
  private readonly edges = new EdgeScroll(() => this.findTarget());

  constructor(
    public at: Point,
    private readonly ended: (event: DragEvent) => void,
    private readonly source?: ArkNode,
  ) {
    current.session = this;
  }

  previewRect(): DOMRect | undefined {
    return this.preview?.rect;
  }

  paramsWith(indexes: Record<string, number | undefined> = {}): string {
    return JSON.stringify({ ...indexes, extraInfo: this.extraInfo || undefined });
  }

  private tell(node: DragNode, name: TargetEvent): DragEvent {
    const event = new DragEvent(this, node);
    const insertIndex = name === 'onDrop' ? indexAt(node, this.at) : undefined;
    if (!node.disposed) node.emit(name, event, this.paramsWith({ insertIndex }));
    return event;
  }

  private isAllowedIn({ props: { allowDrop } }: DragNode): boolean {
    const types = this.data?.getTypes() ?? [];
    if (allowDrop === null) return false;
    return !allowDrop?.length || types.length === 0 || types.some((type) => allowDrop.includes(type));
  }

  private findTarget(): void {
    const before = this.target;
    const under = nodesAt(this.at) as DragNode[];
    const target = (this.target = under.find((node) => node.props.onDrop));
    // As on a device, going into a target's child is not leaving it.
    if (before && !under.includes(before)) this.tell(before, 'onDragLeave');
    const answer = target && this.tell(target, target === before ? 'onDragMove' : 'onDragEnter').getResult();
    this.isWelcome = target !== undefined && this.isAllowedIn(target) && answer !== DragResult.DROP_DISABLED;
    this.preview?.element.toggleAttribute('data-refused', target !== undefined && !this.isWelcome);
  }

  move(at: Point, event: MouseEvent | TouchEvent): void {
    const fingers = [{ ...at, id: 0, tool: '', nodes: new Set<ArkNode>() }];
    this.travel.follow({ type: 'move', fingers, staying: fingers, event });
    [this.at, this.keys, this.velocity] = [at, event, this.travel.velocity];
    this.preview?.moveTo(at);
    this.findTarget();
    if (this.scrollsAtEdges) this.edges.follow(at);
  }

  end(at?: Point): void {
    const { target } = this;
    this.at = at ?? this.at;
    this.edges.stop();
    const drop = at && target && this.isAllowedIn(target) ? this.tell(target, 'onDrop') : undefined;
    if (target && !drop) this.tell(target, 'onDragLeave');
    const last = new DragEvent(this, this.source);
    const answer = drop?.getResult() ?? (at ? DragResult.DRAG_FAILED : DragResult.DRAG_CANCELED);
    last.setResult(answer === DragResult.UNKNOWN ? DragResult.DRAG_SUCCESSFUL : answer);
    if (drop) last.dragBehavior = drop.dragBehavior;
    this.preview?.remove();
    if (current.session === this) current.session = undefined;
    this.ended(last);
  }
}
