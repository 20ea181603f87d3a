// The inspector's global functions.
import type { ArkNode } from '../../node/node.ts';
import { sizeInPixels } from '../device/screen.ts';
import { attributesOf } from './attributes.ts';
import { printFloat } from './spelling.ts';
import { childrenOf, nodeWithId, rectInWindow, topsOnScreen } from './nodes.ts';
import { withArgumentsKept } from './source-arguments.ts';

export interface InspectedNode {
  $type: string;
  $ID: number;
  /** Two corners in the window, in px. */
  $rect: string;
  $debugLine: string;
  $attrs: Record<string, unknown>;
  $children?: InspectedNode[];
}

function inspect(node: ArkNode, filters?: readonly string[]): InspectedNode {
  const { left, top, right, bottom } = rectInWindow(node);
  const corner = (x: number, y: number): string =>
    `[${[x, y].map((px) => px.toFixed(2).replace(/^-(?=0\.00)/, '')).join(', ')}]`;
  const attributes = Object.entries(attributesOf(node)).filter(
    ([name]) => !filters?.length || filters.includes(name),
  );
  return {
    $type: node.type.name,
    $ID: node.uniqueId,
    $rect: `${corner(left, top)},${corner(right, bottom)}`,
    $debugLine: '',
    $attrs: Object.fromEntries(attributes),
  };
}

/** The node and `depth` levels below it, with only the attributes that `filters` names, if it names any. */
export function inspectTree(node: ArkNode, depth = Infinity, filters?: readonly string[]): InspectedNode {
  const children = depth > 0 ? childrenOf(node).map((child) => inspectTree(child, depth - 1, filters)) : [];
  return { ...inspect(node, filters), ...(children.length > 0 && { $children: children }) };
}

/** The type, place and attributes of the node with this id, as JSON. Empty if there is none. */
export const getInspectorByKey = /* @__PURE__ */ withArgumentsKept((id: string): string => {
  const node = nodeWithId(id);
  return node ? JSON.stringify(inspect(node)) : '';
});

export function inspectScreen(filters?: readonly string[]): object {
  const { width, height } = sizeInPixels();
  return {
    $type: 'root',
    width: printFloat(width),
    height: printFloat(height),
    $resolution: printFloat(devicePixelRatio),
    $children: topsOnScreen()
      .flatMap(childrenOf)
      .map((node) => inspectTree(node, Infinity, filters)),
  };
}

/** The same for everything on screen. */
export const getInspectorTree = /* @__PURE__ */ withArgumentsKept((): object => inspectScreen());
