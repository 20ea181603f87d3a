import { density, fromEnvironment } from '../../values/environment.ts';
import { cssLength, parseAngle, parseLength, parseVp, type Extent } from '../../values/length.ts';
import { parseNonNegativeNumber, parseNumber } from '../../values/parse.ts';
import { converted, fields, only, opaque, orElse, type InputOf } from '../../values/takes.ts';
import { attribute, type Effects } from '../attribute.ts';
import type { ArkNode } from '../node.ts';

/** What `matrix4` makes: sixteen numbers, column by column, with translations in px. */
export interface Matrix4 {
  readonly matrix4x4: readonly number[];
}

interface Vector<Component> {
  readonly x: Component;
  readonly y: Component;
  readonly z: number;
}

interface Centred extends Vector<number> {
  readonly centerX: Extent | undefined;
  readonly centerY: Extent | undefined;
}

interface Rotation extends Centred {
  readonly angle: number;
  readonly centerZ: number;
  readonly camera: number;
}

/** The distance of the camera that 3D rotations are seen from: 8 inches of 72 points. */
const CAMERA = 576;

export const parseTranslate = fields({
  x: orElse(parseLength, 0),
  y: orElse(parseLength, 0),
  z: orElse(parseVp, 0),
});

const factor = orElse(parseNumber, 1);

export const parseScale = converted(
  fields({ x: factor, y: factor, z: only<number>(1), centerX: parseLength, centerY: parseLength }),
  (scale): Centred => ({ ...scale, z: 1 }),
);

/** One turn that does what turns about x, y and z do together. */
function aboutOneAxis(
  angles: readonly (number | undefined)[],
): [x: number, y: number, z: number, angle: number] {
  const turning = angles.filter(Boolean).length;
  if (turning < 2) {
    // Kept as it is, so that an animation can go past a half turn.
    const axis = turning ? angles.findIndex(Boolean) : angles.findLastIndex((angle) => angle !== undefined);
    return [Number(axis === 0), Number(axis === 1), Number(axis === 2), angles[axis] ?? 0];
  }
  const [[sx, cx], [sy, cy], [sz, cz]] = angles.map((angle = 0) =>
    [Math.sin, Math.cos].map((ratio) => ratio((angle * Math.PI) / 360)),
  );
  const half = Math.acos(cx * cy * cz - sx * sy * sz);
  return [
    sx * cy * cz + cx * sy * sz,
    cx * sy * cz - sx * cy * sz,
    cx * cy * sz + sx * sy * cz,
    (half * 360) / Math.PI,
  ];
}

export const parseRotate = converted(
  fields({
    x: parseNumber,
    y: parseNumber,
    z: parseNumber,
    angle: parseAngle,
    angleX: parseAngle,
    angleY: parseAngle,
    angleZ: parseAngle,
    centerX: parseLength,
    centerY: parseLength,
    centerZ: orElse(parseNumber, 0),
    perspective: orElse(parseNumber, 0),
  }),
  ({ angleX, angleY, angleZ, centerX, centerY, centerZ, perspective, ...given }): Rotation => {
    const hasAxis = (given.x ?? given.y ?? given.z) !== undefined;
    const [x, y, z, angle] =
      (angleX ?? angleY ?? angleZ) === undefined
        ? [given.x ?? 0, given.y ?? 0, given.z ?? (hasAxis ? 0 : 1), given.angle ?? 0]
        : aboutOneAxis([angleX, angleY, angleZ]);
    return { x, y, z, angle, centerX, centerY, centerZ, camera: Math.abs(perspective) * 72 || CAMERA };
  },
);

export interface TranslateOptions extends InputOf<typeof parseTranslate> {}
export interface ScaleOptions extends InputOf<typeof parseScale> {}
export interface RotateOptions extends InputOf<typeof parseRotate> {}

const IDENTITY: Matrix4 = { matrix4x4: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1] };

const parseMatrix = opaque((input: Matrix4 | undefined): number[] | undefined => {
  if (input?.matrix4x4?.length !== 16) return undefined;
  const scale = fromEnvironment(density);
  return input.matrix4x4.map(
    (entry, index) => (Number(entry) || 0) / (index >= 12 && index < 15 ? scale : 1),
  );
});

/** Until it is set, a scale or a rotation shares the pivot and the axis of the one that it animates to. */
function sharedPivot(_node: ArkNode, own: Centred | Rotation, other: Centred, isInitial: boolean): object {
  if (!isInitial) return own;
  return 'angle' in own ? { ...own, ...other, angle: own.angle } : { ...other, x: own.x, y: own.y, z: own.z };
}

function paintTransform({ props }: ArkNode, { style }: HTMLElement): void {
  const { translate, rotate, scale, transform } = props;
  const steps: string[] = [];
  if (translate) {
    const { x, y, z } = translate;
    steps.push(
      z ? `perspective(${CAMERA}px) translateZ(${z}px)` : '',
      `translate(${cssLength(x)},${cssLength(y)})`,
    );
  }
  if (rotate) {
    const { x, y, z, angle, camera } = rotate;
    steps.push(
      x || y
        ? `perspective(${camera}px) rotate3d(${x},${y},${z},${angle}deg)`
        : `rotate(${angle * Math.sign(z)}deg)`,
    );
  }
  if (scale) steps.push(`scale(${scale.x},${scale.y})`);
  if (transform && transform.join() !== IDENTITY.matrix4x4.join())
    steps.push(`matrix3d(${transform.join()})`);
  style.transform = steps.join(' ');
  // A node has one pivot, which rotation and scaling share.
  const pivot = [rotate?.centerX ?? scale?.centerX, rotate?.centerY ?? scale?.centerY];
  const origin = pivot.map((length) => (length === undefined ? '50%' : cssLength(length))).join(' ');
  style.transformOrigin = `${origin} ${rotate?.centerZ ?? 0}px`;
}

/** Blur radii are px. Skia turns a radius into the deviation that CSS takes like this. */
function parseBlur(input: number | undefined): number | undefined {
  const radius = parseNonNegativeNumber(input);
  return radius && (radius * 0.57735 + 0.5) / fromEnvironment(density);
}

const FILTERS = [
  'blur',
  'brightness',
  'contrast',
  'grayscale',
  'saturate',
  'sepia',
  'invert',
  'hueRotate',
] as const;

function paintFilter({ props }: ArkNode, { style }: HTMLElement): void {
  const steps = FILTERS.filter((name) => (name === 'blur' ? props.blur : props[name] !== undefined)).map(
    (name) =>
      name === 'hueRotate'
        ? `hue-rotate(${props[name]}deg)`
        : `${name}(${props[name]}${name === 'blur' ? 'px' : ''})`,
  );
  style.filter = steps.join(' ');
}

function paintBackdrop(_node: ArkNode, { style }: HTMLElement, blur: number | undefined): void {
  style.backdropFilter = blur ? `blur(${blur}px)` : '';
}

const TRANSFORM: Effects = { paint: paintTransform, animatable: true };
const PIVOTED: Effects = { paint: paintTransform, animatable: true, end: sharedPivot };
const FILTER: Effects = { paint: paintFilter, animatable: true };

export const effectAttributes = {
  /** Moves the painted node. Percentages are of its own size. */
  translate: attribute(parseTranslate, { x: 0, y: 0 }, TRANSFORM),
  /** Scales the painted node about its centre, or `centerX` and `centerY`. */
  scale: attribute(parseScale, { x: 1, y: 1 }, PIVOTED),
  /** Turns the painted node by `angle` degrees about an axis, z by default, or by `angleX`, `angleY` and `angleZ`. */
  rotate: attribute(parseRotate, { angle: 0 }, PIVOTED),
  /** Applies a `matrix4` matrix. */
  transform: attribute(parseMatrix, IDENTITY, TRANSFORM),
  /** Blurs the node. */
  blur: attribute(parseBlur, 0, FILTER),
  /** Blurs what is behind the node. */
  backdropBlur: attribute(parseBlur, 0, { paint: paintBackdrop, animatable: true }),
  /** 1 leaves the node as it is. */
  brightness: attribute(parseNonNegativeNumber, 1, FILTER),
  /** 1 leaves the node as it is. */
  contrast: attribute(parseNonNegativeNumber, 1, FILTER),
  /** 1 leaves the node as it is. */
  saturate: attribute(parseNonNegativeNumber, 1, FILTER),
  /** From 0 to 1. */
  grayscale: attribute(parseNonNegativeNumber, 0, FILTER),
  /** From 0 to 1. */
  sepia: attribute(parseNonNegativeNumber, 0, FILTER),
  /** From 0 to 1. */
  invert: attribute(parseNonNegativeNumber, 0, FILTER),
  /** Turns the hues by an angle. */
  hueRotate: attribute(parseAngle, 0, FILTER),
};
