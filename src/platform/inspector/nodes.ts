// What the inspector and UiTest both read from a node.
import { RowsNode } from '../../builtin/scroll/rows-node.ts';
import { builtChildren } from '../../custom-node/children.ts';
import { mapPoint, matrixInTree, onScreen } from '../../custom-node/transforms.ts';
import { isGone } from '../../layout/box.ts';
import { X } from '../../layout/constraint.ts';
import type { Values } from '../../node/attribute.ts';
import { paintedSize, type Point } from '../../node/geometry.ts';
import { ArkNode } from '../../node/node.ts';
import { roots } from '../../node/screen.ts';
import type { TreeNode } from '../../node/tree.ts';
import { vp2px } from '../../values/units.ts';

/** In px, from the window's corner. */
export interface Rect {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export const childrenOf = (node: ArkNode): ArkNode[] => [...builtChildren(node).keys()];

/** Whether it is on a page that another page covers. */
export const isCovered = (node: ArkNode): boolean => Boolean(node.element?.closest('[data-ark-page][inert]'));

/** The roots of the page that is showing and of what floats over it, from the bottom up. */
export const topsOnScreen = (): ArkNode[] => [...roots].filter((root) => !isCovered(root));

/** The shallowest node with this id. The page that is showing comes before those that it covers. */
export function nodeWithId(id: string): ArkNode | undefined {
  for (const tops of [topsOnScreen(), [...roots].filter(isCovered).reverse()]) {
    const queue: TreeNode[] = tops;
    for (const node of queue) {
      if (node instanceof ArkNode && node.props.id === id) return node;
      queue.push(...node.children);
    }
  }
  return undefined;
}

export function centreOf({ left, top, right, bottom }: Rect): Point {
  return { x: Math.floor((left + right) / 2), y: Math.floor((top + bottom) / 2) };
}

/** Whether the parent's last layout took the node in. A list keeps more items ready here than on a device. */
function isPlaced(node: ArkNode): boolean {
  const { parentNode: parent, box } = node;
  if (!parent) return true;
  return parent instanceof RowsNode ? parent.isInReach(box) : parent.box.shown.includes(box);
}

/** The outermost node at or above this one that layout left out. */
function leftOutAt(node: ArkNode | null): ArkNode | undefined {
  return node ? (leftOutAt(node.parentNode) ?? (isPlaced(node) ? undefined : node)) : undefined;
}

/** What layout left out sits at its parent's corner. It has no size, unless it only gave way to its siblings. */
function rectOfLeftOut(node: ArkNode, outermost: ArkNode): Rect {
  const parent = outermost.parentNode as ArkNode;
  let { left, top } = rectInWindow(parent);
  // An item with Visibility.None keeps its place in a list.
  if (parent instanceof RowsNode && isGone(outermost.box)) {
    const along = vp2px(parent.extentOf(builtChildren(parent).get(outermost) ?? 0)[0] - parent.offset);
    if (parent.axis === X) left += along;
    else top += along;
  }
  const keepsSize = !parent.scrollOffset && !isGone(outermost.box) && !isGone(node.box);
  const { width, height } = keepsSize ? paintedSize(node) : { width: 0, height: 0 };
  return { left, top, right: left + vp2px(width), bottom: top + vp2px(height) };
}

/** The box around the node as it is drawn, transforms included. */
export function rectInWindow(node: ArkNode): Rect {
  const { parentNode } = node;
  if (parentNode && node.type.spec.inline) return rectInWindow(parentNode);
  const leftOut = leftOutAt(node);
  if (leftOut) return rectOfLeftOut(node, leftOut);
  const { width, height } = paintedSize(node);
  const matrix = matrixInTree(node);
  const corners = [0, width].flatMap((x) =>
    [0, height].map((y) => onScreen(node, mapPoint(matrix, { x, y }))),
  );
  const [xs, ys] = [corners.map(({ x }) => vp2px(x)), corners.map(({ y }) => vp2px(y))];
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

/** The text that the node itself shows. */
export function textOf(node: ArkNode): string {
  const { content, label, text, styledString, controller } = node.props as Values;
  const isRich = node.type.name === 'Text' && Boolean(node.children.length > 0 || styledString || controller);
  const own = isRich ? node.element?.textContent : (content ?? label ?? text);
  return typeof own === 'string' ? own : '';
}
