// The members of `drawing`.
export { Canvas } from './canvas.ts';
export { PathEffect, SamplingOptions, ShaderEffect, ShadowLayer } from './effects.ts';
export * from './enums.ts';
export { ColorFilter, ImageFilter, MaskFilter } from './filters.ts';
export { Matrix } from './matrix.ts';
export { Brush, Pen } from './paint.ts';
export { Path } from './path.ts';
export { RoundRect } from './round-rect.ts';
export { Font, TextBlob, Typeface, type FontMetrics } from './text.ts';
