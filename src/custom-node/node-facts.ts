// What a FrameNode reports of its node's attributes. A disposed handle has no node, and gets the defaults.
import type { Size } from '../node/geometry.ts';
import type { ArkNode } from '../node/node.ts';
import { sidesInOrder } from '../values/edges.ts';
import type { SizeRule } from '../values/length.ts';
import { LengthMetrics } from '../values/metrics.ts';
import { warn } from '../values/report.ts';
import { noInspector } from './messages.ts';

export type Edges = Record<'top' | 'right' | 'bottom' | 'left', LengthMetrics>;

export interface InspectorInfo {
  $type: string;
  $ID: number;
  /** The corners in the window, in px. */
  $rect: string;
  $attrs: Record<string, unknown>;
  $children?: InspectorInfo[];
}

function metrics(length: SizeRule | undefined): LengthMetrics {
  if (typeof length === 'object') return LengthMetrics.percent(length.fraction);
  return LengthMetrics.vp(typeof length === 'number' ? length : 0);
}

export function givenEdges(node: ArkNode | null, name: 'borderWidth' | 'padding' | 'margin'): Edges {
  const sides = node?.props[name];
  const [top, right, bottom, left] = sides ? sidesInOrder<SizeRule>(sides, node.box.rtl) : [];
  return { top: metrics(top), right: metrics(right), bottom: metrics(bottom), left: metrics(left) };
}

export function givenSize(node: ArkNode | null): Record<keyof Size, LengthMetrics> {
  return { width: metrics(node?.props.width), height: metrics(node?.props.height) };
}

export function isVisible(node: ArkNode | null): boolean {
  let above = node;
  while (above && !above.props.visibility) above = above.parentNode;
  return node !== null && above === null;
}

let inspect: ((node: ArkNode) => InspectorInfo) | undefined;

/** The inspector knows the components, which come after this folder. It arrives with the UIContext. */
export function inspectWith(inspector: typeof inspect): void {
  inspect = inspector;
}

export function inspectorInfo(node: ArkNode): InspectorInfo | undefined {
  if (!inspect) warn(noInspector(), node.path);
  return inspect?.(node);
}
