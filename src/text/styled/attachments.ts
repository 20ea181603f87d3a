// The values that are more than a look: pictures, drawings, handlers and the app's own data.
import { drawOn, type DrawContext } from '../../graphics/drawing/draw-context.ts';
import type { Context2D } from '../../graphics/drawing/effects.ts';
import type { FILTER } from '../../graphics/drawing/support.ts';
import type { PixelMap } from '../../graphics/pixel-map.ts';
import * as missing from '../../sdk/missing.generated.ts';
import type { CornersOf, EdgesOf } from '../../values/edges.ts';
import { ImageFit } from '../../values/enums/paint.ts';
import { ImageSpanAlignment, type TextDirection } from '../../values/enums/text.ts';
import { parseImageFit, parseImageSpanAlignment } from '../../values/enums/renumbered.ts';
import { parseVp, type Length, type UnitLength } from '../../values/length.ts';
import type { ResourceStr } from '../../values/resource.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { checkArguments, fields, keep } from '../../values/takes.ts';
import { StyleValue } from './styles.ts';

type Size = Length | UnitLength;

export interface ImageAttachmentLayoutStyle {
  margin?: Size | EdgesOf<Size>;
  padding?: Size | EdgesOf<Size>;
  borderRadius?: Size | CornersOf<Size>;
}

interface ImageOptions {
  size?: { width?: Length; height?: Length };
  verticalAlign?: ImageSpanAlignment;
  objectFit?: ImageFit;
  layoutStyle?: ImageAttachmentLayoutStyle;
  /** A `ColorFilter` or a `drawing.ColorFilter`. */
  colorFilter?: { [FILTER](picture: Context2D): Context2D };
  /** A browser has one SVG parser, which takes all that either of a device's does. */
  supportSvg2?: boolean;
}

export interface ImageAttachmentInterface extends ImageOptions {
  value: PixelMap;
}

export interface ResourceImageAttachmentOptions extends ImageOptions {
  resourceValue: ResourceStr | undefined;
}

const attachmentOptions = /* @__PURE__ */ fields({
  value: keep,
  resourceValue: keep,
  size: keep,
  verticalAlign: keep,
  objectFit: keep,
  layoutStyle: keep,
  colorFilter: keep,
  supportSvg2: keep,
});

/** A picture that takes the place of one character. */
export class ImageAttachment extends StyleValue {
  static {
    addStandIns(this.prototype, missing.ImageAttachment);
  }

  /** Undefined for a picture that was given by `resourceValue`. */
  readonly value: PixelMap | undefined;
  readonly resourceValue?: ResourceStr;
  readonly size?: ImageOptions['size'];
  readonly verticalAlign: ImageSpanAlignment;
  readonly objectFit: ImageFit;
  readonly layoutStyle?: ImageAttachmentLayoutStyle;
  readonly colorFilter?: ImageOptions['colorFilter'];
  readonly supportSvg2?: boolean;

  constructor(options: ImageAttachmentInterface | ResourceImageAttachmentOptions | undefined) {
    super();
    const given: Partial<ImageAttachmentInterface & ResourceImageAttachmentOptions> = options ?? {};
    this.value = given.value;
    this.resourceValue = given.resourceValue;
    this.size = given.size && { ...given.size };
    this.verticalAlign = parseImageSpanAlignment(given.verticalAlign) ?? ImageSpanAlignment.BOTTOM;
    this.objectFit = parseImageFit(given.objectFit) ?? ImageFit.Cover;
    this.layoutStyle = given.layoutStyle && { ...given.layoutStyle };
    this.colorFilter = given.colorFilter;
    this.supportSvg2 = given.supportSvg2;
    checkArguments('ImageAttachment', attachmentOptions, [given]);
  }

  get sizeInVp(): { width?: number; height?: number } | undefined {
    return this.size && { width: parseVp(this.size.width), height: parseVp(this.size.height) };
  }
}

export interface CustomSpanMeasureInfo {
  /** The Text's, in fp. */
  fontSize: number;
  /** In vp. */
  maxWidth: number;
}

/** In vp. With no height, the span is as high as the Text's font size. */
export interface CustomSpanMetrics {
  width: number;
  height?: number;
}

/** In px, from the Text's corner. */
export interface CustomSpanDrawInfo {
  x: number;
  lineTop: number;
  lineBottom: number;
  baseline: number;
}

/** For each span, how to lay out again the Texts that show it. */
export const spanWatchers = /* @__PURE__ */ new WeakMap<CustomSpan, Set<() => void>>();

export const DRAW = /* @__PURE__ */ Symbol('draw');

/** A character that the app measures and draws. */
export abstract class CustomSpan extends StyleValue {
  abstract onMeasure(measureInfo: CustomSpanMeasureInfo): CustomSpanMetrics;

  /** The canvas is the whole Text's. */
  abstract onDraw(context: DrawContext, drawInfo: CustomSpanDrawInfo): void;

  /** Has the span measured and drawn again in the next frame. */
  invalidate(): void {
    for (const relayout of spanWatchers.get(this) ?? []) relayout();
  }

  /** Here and not in the view, so that `drawing` is bundled only with a custom span. */
  [DRAW](context: CanvasRenderingContext2D, width: number, height: number, info: CustomSpanDrawInfo): void {
    drawOn(context, width, height, (drawContext) => this.onDraw(drawContext, info));
  }
}

/** In px, from the Text's corner. */
export interface LeadingMarginSpanDrawInfo {
  /** Where the line's text starts. From right to left, it counts from the right edge. */
  x: number;
  top: number;
  bottom: number;
  baseline: number;
  direction: TextDirection;
  /** The line's range in the string. */
  start: number;
  end: number;
  /** Whether it is the paragraph's first line. */
  first: boolean;
}

/** A paragraph's margin that the app draws in, once for each line. */
export abstract class LeadingMarginSpan {
  abstract getLeadingMargin(): UnitLength;

  /** The canvas is the whole Text's. */
  abstract onDraw(context: DrawContext, drawInfo: LeadingMarginSpanDrawInfo): void;

  [DRAW](
    context: CanvasRenderingContext2D,
    width: number,
    height: number,
    info: LeadingMarginSpanDrawInfo,
  ): void {
    drawOn(context, width, height, (drawContext) => this.onDraw(drawContext, info));
  }
}

export function isCustomSpan(value: unknown): value is CustomSpan {
  return value instanceof StyleValue && DRAW in value;
}

/** Extend it to keep the app's own data on a range. It does not show. */
export abstract class UserDataSpan extends StyleValue {}

/** GestureStyle gives the events their types, which belong to the node tree. */
export interface SpanHandlers {
  onClick?: (event: never) => void;
  onLongPress?: (event: never) => void;
  /** Is given each element that shows the range, and the Text's node. */
  attach?: (element: HTMLElement, node: object) => void;
}

export class SpanGestures extends StyleValue {
  constructor(readonly handlers: SpanHandlers) {
    super();
  }
}
