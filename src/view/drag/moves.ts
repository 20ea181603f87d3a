import { ArkNode } from '../../node/node.ts';
import { attachPart } from '../../node/on-use.ts';
import type { TreeNode } from '../../node/tree.ts';
import { bind } from '../../state/binding.ts';
import { warnUnsupported } from '../../values/report.ts';
import { readValue } from '../scope.ts';
import type { Moving } from './reorder.ts';

const CONTAINERS = ['List', 'ListItemGroup', 'Grid'];

/** Reordering loads once the container around `rows` is shown. */
export function followMoves(rows: TreeNode, onMove: unknown, events: unknown): void {
  const moving: Moving = { onMove: undefined, events: undefined };
  const read = (): Moving => ({ onMove: readValue(onMove), events: readValue(events) }) as Moving;
  let container = rows.parent;
  while (container && !(container instanceof ArkNode)) container = container.parent;
  if (!(container instanceof ArkNode) || !CONTAINERS.includes(container.name))
    return warnUnsupported('onMove outside a List or a Grid', rows.path);
  bind(rows, 'onMove', read, (given) => Object.assign(moving, given));
  const load = async () => {
    const { allowMoving } = await import('./reorder.ts');
    return { attach: (node: ArkNode) => allowMoving(rows, node, moving) };
  };
  container.withElement((element) => attachPart(load, container, element));
}
