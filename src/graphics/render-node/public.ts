export { RenderNode } from './render-node.ts';
export { ShapeClip, ShapeMask } from './shapes.ts';
export { borderRadiuses, borderStyles, edgeColors, edgeWidths } from './values.ts';
export type { Corners, Frame, Vector2, Vector3 } from './values.ts';
