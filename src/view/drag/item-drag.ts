// `onItemDragStart` and its kind, within a List or a Grid and between them.
import { inDraw } from '../../node/frame.ts';
import { addOwnRecognizer } from '../../node/gesture/contest.ts';
import type { Point } from '../../node/gesture/input.ts';
import { coordinates } from '../../node/input/events.ts';
import { Items } from '../../node/items.ts';
import type { ArkNode } from '../../node/node.ts';
import type { CustomBuilder } from '../../node/slot.ts';
import { addStyles } from '../../node/stylesheet.ts';
import { EdgeScroll } from './edge-scroll.ts';
import type { ItemDragInfo, ItemDragProps } from './item-attributes.ts';
import { indexOfItem, Room, ROOM_CSS } from './making-room.ts';
import { Preview } from './preview.ts';
import { DragRecognizer, type Dragging } from './recognizer.ts';
import { indexAt, nodesAt } from './session.ts';
import { asItemInfo } from './source.ts';

type Container = ArkNode<ItemDragProps>;

const isGrid = (node: Container): boolean => node.name === 'Grid';

function infoAt(node: Container, { x, y }: Point): ItemDragInfo {
  const { windowX, windowY } = coordinates(node, { clientX: x, clientY: y });
  return { x: windowX, y: windowY };
}

class ItemDrag implements Dragging {
  private target: Container | undefined;
  private readonly room: Room | undefined;
  private readonly edges = new EdgeScroll(() => this.findTarget());

  constructor(
    private readonly source: Container,
    private readonly index: number,
    private at: Point,
    private readonly preview: Preview,
  ) {
    if (isGrid(source)) this.room = new Room(new Items(source), index);
  }

  private indexIn(target: Container): number {
    return target === this.source ? this.index : -1;
  }

  /** Past the last item, it is their count. */
  private insertIndexIn(target: Container): number {
    const index = indexAt(target, this.at) ?? -1;
    return index < 0 ? new Items(target).count : index;
  }

  private findTarget(): void {
    const { source, at, target: before } = this;
    const target = (this.target = (nodesAt(at) as Container[]).find((node) => node.props.onItemDrop));
    if (before && before !== target)
      before.dispatch('onItemDragLeave', [infoAt(before, at), this.indexIn(before)]);
    if (target && target !== before) target.dispatch('onItemDragEnter', [infoAt(target, at)]);
    target?.dispatch('onItemDragMove', [
      infoAt(target, at),
      this.indexIn(target),
      this.insertIndexIn(target),
    ]);
    this.room?.follow(target === source && source.props.supportAnimation ? at : undefined);
  }

  move(at: Point): void {
    this.preview.moveTo((this.at = at));
    this.findTarget();
    if (isGrid(this.source)) this.edges.follow(at);
  }

  end(at?: Point): void {
    const { source, index, room } = this;
    const target = at && this.target;
    const info = infoAt(target ?? source, this.at);
    this.edges.stop();
    if (target) {
      const to =
        target === source && source.props.supportAnimation && room ? room.to : this.insertIndexIn(target);
      const isAsked = target === source && !isGrid(source);
      const isSuccess = !isAsked || source.dispatch('onItemMove', [index, to]) === true;
      target.dispatch('onItemDrop', [info, this.indexIn(target), to, isSuccess]);
    }
    if (target !== source) source.dispatch('onItemDrop', [info, index, -1, target !== undefined]);
    this.preview.remove();
    inDraw(() => room?.close());
  }
}

const containers = new WeakSet<ArkNode>();

export function attach(node: Container): void {
  if (containers.has(node)) return;
  containers.add(node);
  addStyles(ROOM_CSS);
  addOwnRecognizer(node, () => {
    if (!node.props.onItemDragStart || (isGrid(node) && !node.props.editMode)) return undefined;
    let index = -1;
    return new DragRecognizer(node, {
      pressed: (at) => (index = indexOfItem(new Items(node), nodesAt(at))) >= 0,
      begin(at) {
        const shown = asItemInfo(
          node.dispatch('onItemDragStart', [infoAt(node, at), index]) as CustomBuilder,
          node,
        );
        return shown && new ItemDrag(node, index, at, new Preview(shown, at, node));
      },
    });
  });
}
