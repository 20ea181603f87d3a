import * as missing from '../../sdk/missing.generated.ts';
import { argbToCss } from '../../values/color.ts';
import { clamp } from '../../values/parse.ts';
import { warnUnsupported } from '../../values/report.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { surfaceOf, type PixelMap } from '../pixel-map.ts';
import type { Color, Point } from './common2d.ts';
import { FilterMode, TileMode } from './enums.ts';
import { toDomMatrix, type Matrix } from './matrix.ts';
import { DrawingObject, invalid, radians, toArgb } from './support.ts';

export type Context2D = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;
type Fill = string | CanvasGradient | CanvasPattern;
type Positions = readonly number[] | null;

export class SamplingOptions {
  constructor(readonly filterMode = FilterMode.FILTER_MODE_NEAREST) {}
}

export class PathEffect extends DrawingObject {
  static {
    addStandIns(this, missing.drawing_PathEffect_static);
  }

  private constructor(
    readonly intervals: readonly number[],
    readonly phase: number,
  ) {
    super();
  }

  /** `intervals` are the lengths of dashes and gaps in turn. */
  static createDashPathEffect(intervals: readonly number[], phase: number): PathEffect {
    if (intervals?.length >= 2 && intervals.length % 2 === 0) return new PathEffect([...intervals], phase);
    throw invalid(
      'PathEffect.createDashPathEffect',
      'The intervals are not pairs.',
      'Give a gap for each dash.',
    );
  }
}

export class ShadowLayer extends DrawingObject {
  private constructor(
    readonly blurRadius: number,
    readonly x: number,
    readonly y: number,
    readonly color: number,
  ) {
    super();
  }

  static create(blurRadius: number, x: number, y: number, color: Color | number): ShadowLayer {
    return new ShadowLayer(blurRadius, x, y, toArgb('ShadowLayer.create', color));
  }
}

export class ShaderEffect extends DrawingObject {
  static {
    addStandIns(this, missing.drawing_ShaderEffect_static);
  }

  private constructor(
    readonly fillFor: (context: Context2D) => Fill,
    readonly matrix?: DOMMatrix,
  ) {
    super();
  }

  /** The colours take up the first `share` of the gradient that `create` makes. */
  private static gradient(
    create: (context: Context2D) => CanvasGradient,
    colors: readonly number[],
    mode: TileMode,
    positions?: Positions,
    matrix?: Matrix | null,
    share = 1,
  ): ShaderEffect {
    if (positions?.length && positions.length !== colors.length) {
      throw invalid(
        'ShaderEffect',
        `There are ${colors.length} colours and ${positions.length} positions.`,
        'Give one position for each colour, or none.',
      );
    }
    if (mode === TileMode.REPEAT || mode === TileMode.MIRROR)
      warnUnsupported(`drawing.TileMode.${TileMode[mode]} in a gradient`);
    const stops = colors.map((color, index): [number, number] => [
      clamp(positions?.[index] ?? index / Math.max(1, colors.length - 1), 0, 1),
      color,
    ]);
    if (mode === TileMode.DECAL && stops.length > 0) {
      stops.unshift([0, 0], [0, colors[0]]);
      stops.push([1, colors[colors.length - 1]], [1, 0]);
    }
    const fillFor = (context: Context2D): Fill => {
      const gradient = create(context);
      for (const [position, color] of stops) gradient.addColorStop(position * share, argbToCss(color));
      return gradient;
    };
    return new ShaderEffect(fillFor, matrix ? toDomMatrix(matrix) : undefined);
  }

  static createColorShader(color: number): ShaderEffect {
    return new ShaderEffect(() => argbToCss(color));
  }

  static createLinearGradient(
    { x, y }: Point,
    { x: endX, y: endY }: Point,
    colors: readonly number[],
    mode: TileMode,
    positions?: Positions,
    matrix?: Matrix | null,
  ): ShaderEffect {
    return ShaderEffect.gradient(
      (context) => context.createLinearGradient(x, y, endX, endY),
      colors,
      mode,
      positions,
      matrix,
    );
  }

  static createRadialGradient(
    centre: Point,
    radius: number,
    colors: readonly number[],
    mode: TileMode,
    positions?: Positions,
    matrix?: Matrix | null,
  ): ShaderEffect {
    return ShaderEffect.createConicalGradient(centre, 0, centre, radius, colors, mode, positions, matrix);
  }

  static createConicalGradient(
    { x, y }: Point,
    radius: number,
    { x: endX, y: endY }: Point,
    endRadius: number,
    colors: readonly number[],
    mode: TileMode,
    positions?: Positions,
    matrix?: Matrix | null,
  ): ShaderEffect {
    return ShaderEffect.gradient(
      (context) => context.createRadialGradient(x, y, radius, endX, endY, endRadius),
      colors,
      mode,
      positions,
      matrix,
    );
  }

  static createSweepGradient(
    { x, y }: Point,
    colors: readonly number[],
    mode: TileMode,
    startDegrees: number,
    endDegrees: number,
    positions?: Positions,
    matrix?: Matrix | null,
  ): ShaderEffect {
    const share = clamp((endDegrees - startDegrees) / 360, 0, 1);
    return ShaderEffect.gradient(
      (context) => context.createConicGradient(radians(startDegrees), x, y),
      colors,
      mode,
      positions,
      matrix,
      share,
    );
  }

  static createImageShader(
    pixelMap: PixelMap,
    tileX: TileMode,
    tileY: TileMode,
    sampling: SamplingOptions,
    matrix?: Matrix | null,
  ): ShaderEffect {
    for (const mode of [tileX, tileY]) {
      if (mode === TileMode.CLAMP || mode === TileMode.MIRROR)
        warnUnsupported(`drawing.TileMode.${TileMode[mode]} in an image shader`);
    }
    const repeat = ['no-repeat', 'repeat-x', 'repeat-y', 'repeat'][
      Number(tileX === TileMode.REPEAT) + 2 * Number(tileY === TileMode.REPEAT)
    ];
    const fillFor = (context: Context2D): Fill => {
      context.imageSmoothingEnabled = sampling.filterMode === FilterMode.FILTER_MODE_LINEAR;
      return context.createPattern(surfaceOf(pixelMap).canvas, repeat) ?? '#0000';
    };
    return new ShaderEffect(fillFor, matrix ? toDomMatrix(matrix) : undefined);
  }
}
