export { Circle, Ellipse, Line, Path, Polygon, Polyline, Rect } from './shapes.ts';
export type { CircleAttribute, EllipseAttribute, LineAttribute, PathAttribute } from './shapes.ts';
export type { PolygonAttribute, PolylineAttribute, RectAttribute } from './shapes.ts';
export { Shape, type ShapeAttribute } from './container.ts';
