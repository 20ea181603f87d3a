import { density, fromEnvironment } from '../../values/environment.ts';
import { cssLength, parseAngle, parseLength, parseVp, type Extent } from '../../values/length.ts';
import { parseNonNegativeNumber, parseNumber } from '../../values/parse.ts';
import { attribute, type Effects } from '../attribute.ts';
import type { ArkNode } from '../node.ts';

interface Pivot {
  centerX?: number | string;
  centerY?: number | string;
}

export interface TranslateOptions {
  x?: number | string;
  y?: number | string;
  z?: number | string;
}

export interface ScaleOptions extends Pivot {
  x?: number;
  y?: number;
  z?: number;
}

export interface RotateOptions extends ScaleOptions {
  angle: number | string;
  centerZ?: number;
  perspective?: number;
}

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

function parseTranslate(input: TranslateOptions | undefined): Vector<Extent> | undefined {
  return input
    ? { x: parseLength(input.x) ?? 0, y: parseLength(input.y) ?? 0, z: parseVp(input.z) ?? 0 }
    : undefined;
}

function parseCentred(input: ScaleOptions, fallback: number): Centred {
  const [x, y, z] = [input.x, input.y, input.z].map((component) => parseNumber(component) ?? fallback);
  return { x, y, z, centerX: parseLength(input.centerX), centerY: parseLength(input.centerY) };
}

function parseScale(input: ScaleOptions | undefined): Centred | undefined {
  return input ? parseCentred(input, 1) : undefined;
}

function parseRotate(input: RotateOptions | undefined): Rotation | undefined {
  if (!input) return undefined;
  const hasAxis = (input.x ?? input.y ?? input.z) !== undefined;
  return {
    ...parseCentred(hasAxis ? input : { ...input, z: 1 }, 0),
    angle: parseAngle(input.angle) ?? 0,
    centerZ: parseNumber(input.centerZ) ?? 0,
    camera: Math.abs(parseNumber(input.perspective) ?? 0) * 72 || CAMERA,
  };
}

function parseMatrix(input: Matrix4 | undefined): number[] | undefined {
  if (input?.matrix4x4?.length !== 16) return undefined;
  const scale = fromEnvironment(density);
  return input.matrix4x4.map(
    (entry, index) => (Number(entry) || 0) / (index >= 12 && index < 15 ? scale : 1),
  );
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
  if (transform) steps.push(`matrix3d(${transform.join()})`);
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
  const steps = FILTERS.filter((name) => props[name] !== undefined).map((name) =>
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
const FILTER: Effects = { paint: paintFilter, animatable: true };

export const effectAttributes = {
  /** Moves the painted node. Percentages are of its own size. */
  translate: attribute(parseTranslate, TRANSFORM),
  /** Scales the painted node about its centre, or `centerX` and `centerY`. */
  scale: attribute(parseScale, TRANSFORM),
  /** Turns the painted node by `angle` degrees about an axis, z by default. */
  rotate: attribute(parseRotate, TRANSFORM),
  /** Applies a `matrix4` matrix. */
  transform: attribute(parseMatrix, TRANSFORM),
  /** Blurs the node. */
  blur: attribute(parseBlur, FILTER),
  /** Blurs what is behind the node. */
  backdropBlur: attribute(parseBlur, { paint: paintBackdrop, animatable: true }),
  /** 1 leaves the node as it is. */
  brightness: attribute(parseNonNegativeNumber, FILTER),
  /** 1 leaves the node as it is. */
  contrast: attribute(parseNonNegativeNumber, FILTER),
  /** 1 leaves the node as it is. */
  saturate: attribute(parseNonNegativeNumber, FILTER),
  /** From 0 to 1. */
  grayscale: attribute(parseNonNegativeNumber, FILTER),
  /** From 0 to 1. */
  sepia: attribute(parseNonNegativeNumber, FILTER),
  /** From 0 to 1. */
  invert: attribute(parseNonNegativeNumber, FILTER),
  /** Turns the hues by an angle. */
  hueRotate: attribute(parseAngle, FILTER),
};
