import * as missing from '../../sdk/missing.generated.ts';
import { argbToCss } from '../../values/color.ts';
import { warnUnsupported } from '../../values/report.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import type { Color } from './common2d.ts';
import type { Context2D, PathEffect, ShaderEffect, ShadowLayer } from './effects.ts';
import { BlendMode, CapStyle, JoinStyle } from './enums.ts';
import type { ColorFilter, ImageFilter, MaskFilter } from './filters.ts';
import { DrawingObject, toArgb, type ColorArguments } from './support.ts';

export interface PaintState {
  readonly argb: number;
  readonly antiAlias: boolean;
  readonly blendMode: BlendMode;
  readonly width: number;
  readonly miterLimit: number;
  readonly cap: CapStyle;
  readonly join: JoinStyle;
  readonly shader?: ShaderEffect | null;
  readonly shadow?: ShadowLayer | null;
  readonly mask?: MaskFilter | null;
  readonly colorFilter?: ColorFilter | null;
  readonly imageFilter?: ImageFilter | null;
  readonly dashes?: PathEffect | null;
}

export const DEFAULT_PAINT: PaintState = {
  argb: 0xff000000,
  antiAlias: false,
  blendMode: BlendMode.SRC_OVER,
  width: 0,
  miterLimit: 4,
  cap: CapStyle.FLAT_CAP,
  join: JoinStyle.MITER_JOIN,
};

/** What Brush and Pen share. The state is replaced, never changed, so a canvas keeps what was attached. */
export class Paint extends DrawingObject {
  private current: PaintState;

  constructor(source?: Paint) {
    super();
    this.current = source?.current ?? DEFAULT_PAINT;
  }

  static stateOf(paint: Paint): PaintState {
    return paint.current;
  }

  protected change(changes: Partial<PaintState>): void {
    this.current = { ...this.current, ...changes };
  }

  setColor(...color: ColorArguments): void {
    this.change({ argb: toArgb('setColor', ...color) });
  }

  getColor(): Color {
    const { argb } = this.current;
    return { alpha: argb >>> 24, red: (argb >> 16) & 255, green: (argb >> 8) & 255, blue: argb & 255 };
  }

  getHexColor(): number {
    return this.current.argb;
  }

  setAlpha(alpha: number): void {
    this.setColor({ ...this.getColor(), alpha });
  }

  getAlpha(): number {
    return this.getColor().alpha;
  }

  /** A browser always smooths edges, so turning that off warns. */
  setAntiAlias(antiAlias: boolean): void {
    if (!antiAlias) warnUnsupported('drawing: setAntiAlias(false)');
    this.change({ antiAlias });
  }

  isAntiAlias(): boolean {
    return this.current.antiAlias;
  }

  setBlendMode(blendMode: BlendMode): void {
    this.change({ blendMode });
  }

  setShaderEffect(shader: ShaderEffect | null): void {
    this.change({ shader });
  }

  /** As on a device, only text casts the shadow. */
  setShadowLayer(shadow: ShadowLayer | null): void {
    this.change({ shadow });
  }

  setMaskFilter(mask: MaskFilter | null): void {
    this.change({ mask });
  }

  setColorFilter(colorFilter: ColorFilter | null): void {
    this.change({ colorFilter });
  }

  getColorFilter(): ColorFilter | null {
    return this.current.colorFilter ?? null;
  }

  setImageFilter(imageFilter: ImageFilter | null): void {
    this.change({ imageFilter });
  }

  reset(): void {
    this.current = DEFAULT_PAINT;
  }
}

/** Fills shapes. */
export class Brush extends Paint {
  static {
    addStandIns(this.prototype, missing.drawing_Brush);
  }
}

/** Outlines shapes. */
export class Pen extends Paint {
  static {
    addStandIns(this.prototype, missing.drawing_Pen);
  }

  /** At 0, the line is one pixel wide at any scale. */
  setStrokeWidth(width: number): void {
    this.change({ width });
  }

  getWidth(): number {
    return Paint.stateOf(this).width;
  }

  setMiterLimit(miterLimit: number): void {
    this.change({ miterLimit });
  }

  getMiterLimit(): number {
    return Paint.stateOf(this).miterLimit;
  }

  setCapStyle(cap: CapStyle): void {
    this.change({ cap });
  }

  getCapStyle(): CapStyle {
    return Paint.stateOf(this).cap;
  }

  setJoinStyle(join: JoinStyle): void {
    this.change({ join });
  }

  getJoinStyle(): JoinStyle {
    return Paint.stateOf(this).join;
  }

  setPathEffect(dashes: PathEffect | null): void {
    this.change({ dashes });
  }
}

export function compositeOperation(mode: BlendMode): GlobalCompositeOperation {
  const name = BlendMode[mode] ?? 'SRC_OVER';
  const renamed = { CLEAR: 'destination-out', SRC: 'copy', PLUS: 'lighter', MODULATE: 'multiply' }[name];
  return (renamed ??
    name
      .replace('SRC', 'source')
      .replace('DST', 'destination')
      .replace('_', '-')
      .toLowerCase()) as GlobalCompositeOperation;
}

/** Canvas 2D applies these modes to the whole canvas, and a device only where the shape is. */
export function reachesPastShape(mode: BlendMode): boolean {
  return [BlendMode.SRC, BlendMode.SRC_IN, BlendMode.DST_IN, BlendMode.SRC_OUT, BlendMode.DST_ATOP].includes(
    mode,
  );
}

export function applyPaint(context: Context2D, paint: PaintState): void {
  const { argb, shader, blendMode } = paint;
  context.globalCompositeOperation = compositeOperation(blendMode);
  if (blendMode === BlendMode.CLEAR) context.fillStyle = context.strokeStyle = '#000';
  else {
    context.fillStyle = context.strokeStyle = shader?.fillFor(context) ?? argbToCss(argb | 0xff000000);
    context.globalAlpha *= blendMode === BlendMode.DST ? 0 : (argb >>> 24) / 255;
  }
}

export function applyStroke(context: Context2D, { width, cap, join, miterLimit, dashes }: PaintState): void {
  const { a, b } = context.getTransform();
  context.lineWidth = width > 0 ? width : 1 / Math.hypot(a, b);
  context.lineCap = (['butt', 'square', 'round'] as const)[cap];
  context.lineJoin = (['miter', 'round', 'bevel'] as const)[join];
  context.miterLimit = miterLimit;
  context.setLineDash([...(dashes?.intervals ?? [])]);
  context.lineDashOffset = dashes?.phase ?? 0;
}
