import { display } from '../../layout/pixels.ts';
import {
  attribute,
  CONTENT_ANIMATED,
  MEASURE,
  MEASURE_ANIMATED,
  repaintContent,
  shorthand,
  type PropsOf,
  type Values,
} from '../../node/attribute.ts';
import { UNSET } from '../../node/initial.ts';
import { ArkNode } from '../../node/node.ts';
import { parseNonNegativeVp, parseVp, type Length } from '../../values/length.ts';
import { parseText } from '../../values/parse.ts';
import { keep, like, listOf } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineShape, shapeAttributes, sizeOptions } from './shape.ts';
import { reachOf } from './svg.ts';

type Point = readonly [number, number];

const parsePoint = like([listOf(parseVp)], (point: Length[] | undefined): Point => [
  parseVp(point?.[0]) ?? 0,
  parseVp(point?.[1]) ?? 0,
]);
const farthest = (points: readonly Point[]): Point =>
  [0, 1].map((dim) => points.reduce((far, point) => Math.max(far, point[dim]), 0)) as unknown as Point;
const through = (points: readonly Point[]): string => (points.length > 0 ? `M${points.join('L')}` : '');

function ellipse(width: number, height: number, rx: number, ry: number): string {
  return `M${width / 2 - rx},${height / 2}a${rx},${ry} 0 1 1 ${2 * rx},0a${rx},${ry} 0 1 1 ${-2 * rx},0Z`;
}

/** One length for all corners, or up to four pairs of a width and a height, clockwise from the top left. */
function parseRadius(radius: Length | (Length | Length[])[] | undefined): Values {
  if (!Array.isArray(radius))
    return {
      radiusWidth: parseNonNegativeVp(radius),
      radiusHeight: parseNonNegativeVp(radius),
      corners: undefined,
    };
  return { corners: radius.map((pair) => parsePoint(Array.isArray(pair) ? pair : [pair, pair])) };
}

type Rounded = ArkNode<{ radiusWidth?: number; radiusHeight?: number }>;

const corners = {
  /** The corners' radius: one length, or a pair for each corner. */
  radius: shorthand(like([parseNonNegativeVp, listOf(parsePoint)], parseRadius)),
  /** The corners' horizontal radius. */
  radiusWidth: attribute(
    parseNonNegativeVp,
    (node: Rounded) => node.props.radiusHeight ?? 0,
    CONTENT_ANIMATED,
  ),
  /** The corners' vertical radius. */
  radiusHeight: attribute(
    parseNonNegativeVp,
    (node: Rounded) => node.props.radiusWidth ?? 0,
    CONTENT_ANIMATED,
  ),
};

function roundedRect(
  { radiusWidth, radiusHeight, corners: each }: PropsOf<typeof corners> & { corners?: Point[] },
  width: number,
  height: number,
): string {
  const all: Point = [radiusWidth ?? radiusHeight ?? 0, radiusHeight ?? radiusWidth ?? 0];
  const [[ax, ay], [bx, by], [cx, cy], [dx, dy]] = [0, 1, 2, 3].map((corner) => {
    const [x, y] = each ? (each[corner] ?? [0, 0]) : all;
    const scale = Math.min(1, width / 2 / x || 1, height / 2 / y || 1);
    return [x * scale, y * scale];
  });
  const arc = (rx: number, ry: number, x: number, y: number): string => `A${rx},${ry} 0 0 1 ${x},${y}`;
  return `M${ax},0H${width - bx}${arc(bx, by, width, by)}V${height - cy}${arc(cx, cy, width - cx, height)}H${dx}${arc(dx, dy, 0, height - dy)}V${ay}${arc(ax, ay, ax, 0)}Z`;
}

const ends = {
  /** Where the line starts. */
  startPoint: attribute(parsePoint, [0, 0], MEASURE_ANIMATED),
  /** Where the line ends. */
  endPoint: attribute(parsePoint, [0, 0], MEASURE_ANIMATED),
};

const endsOf = ({ startPoint = [0, 0], endPoint = [0, 0] }: PropsOf<typeof ends>): Point[] => [
  startPoint,
  endPoint,
];

const vertices = {
  /** The points, each as `[x, y]`. */
  points: attribute(listOf(parsePoint), [], MEASURE_ANIMATED),
};

const commands = {
  /** SVG path data. Its numbers are px. */
  commands: attribute(parseText, '', MEASURE),
};

/** Turns px into vp. An arc's rotation and flags are not lengths. */
function inVp({ commands: data = '' }: PropsOf<typeof commands>): string {
  return data.replace(/([a-df-z])([^a-df-z]*)/gi, (_, command: string, numbers: string) => {
    const values = numbers.match(/[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/gi) ?? [];
    const isLength = (at: number): boolean => !/a/i.test(command) || at % 7 < 2 || at % 7 > 4;
    return (
      command + values.map((value, at) => (isLength(at) ? Number(value) / display.density : value)).join(' ')
    );
  });
}

const rectOptions = { ...sizeOptions, ...corners };
const pathOptions = { ...sizeOptions, ...commands };

export interface CircleAttribute extends ComponentMethods<typeof shapeAttributes, CircleAttribute> {}
export interface EllipseAttribute extends ComponentMethods<typeof shapeAttributes, EllipseAttribute> {}
export interface RectAttribute extends ComponentMethods<
  typeof shapeAttributes & typeof corners,
  RectAttribute
> {}
export interface LineAttribute extends ComponentMethods<
  typeof shapeAttributes & typeof ends,
  LineAttribute
> {}
export interface PathAttribute extends ComponentMethods<
  typeof shapeAttributes & typeof commands,
  PathAttribute
> {}
export interface PolygonAttribute extends ComponentMethods<
  typeof shapeAttributes & typeof vertices,
  PolygonAttribute
> {}
export interface PolylineAttribute extends ComponentMethods<
  typeof shapeAttributes & typeof vertices,
  PolylineAttribute
> {}

/** The largest circle that fits its box. */
export const Circle = defineShape<typeof sizeOptions, CircleAttribute, object>(
  'Circle',
  sizeOptions,
  shapeAttributes,
  {
    path: (_, width, height) =>
      ellipse(width, height, Math.min(width, height) / 2, Math.min(width, height) / 2),
  },
);

/** An ellipse that fills its box. */
export const Ellipse = defineShape<typeof sizeOptions, EllipseAttribute, object>(
  'Ellipse',
  sizeOptions,
  shapeAttributes,
  {
    path: (_, width, height) => ellipse(width, height, width / 2, height / 2),
  },
);

/** A rectangle, whose corners may be rounded. */
export const Rect = defineShape<typeof rectOptions, RectAttribute, PropsOf<typeof corners>>(
  'Rect',
  rectOptions,
  {
    ...shapeAttributes,
    ...corners,
    corners: attribute(keep<Point[]>, UNSET, {
      changed: repaintContent,
      animatable: true,
      end: (_node: ArkNode, pairs: Point[] = []) => pairs,
    }),
  },
  { path: roundedRect, radius: ({ radiusWidth = 0 }) => radiusWidth },
);

/** A straight line. It shows only with a `stroke`. */
export const Line = defineShape<typeof sizeOptions, LineAttribute, PropsOf<typeof ends>>(
  'Line',
  sizeOptions,
  { ...shapeAttributes, ...ends },
  {
    path: (props) => through(endsOf(props)),
    reach: (props) => farthest(endsOf(props)),
  },
);

/** Any outline, from SVG path data. */
export const Path = defineShape<typeof pathOptions, PathAttribute, PropsOf<typeof commands>>(
  'Path',
  pathOptions,
  { ...shapeAttributes, ...commands },
  {
    path: inVp,
    reach: (props) => reachOf(inVp(props)),
  },
);

/** A closed outline through points. */
export const Polygon = defineShape<typeof sizeOptions, PolygonAttribute, PropsOf<typeof vertices>>(
  'Polygon',
  sizeOptions,
  { ...shapeAttributes, ...vertices },
  {
    path: ({ points = [] }) => through(points) && `${through(points)}Z`,
    reach: ({ points = [] }) => farthest(points),
  },
);

/** An open line through points. */
export const Polyline = defineShape<typeof sizeOptions, PolylineAttribute, PropsOf<typeof vertices>>(
  'Polyline',
  sizeOptions,
  { ...shapeAttributes, ...vertices },
  {
    path: ({ points = [] }) => through(points),
    reach: ({ points = [] }) => farthest(points),
  },
);
