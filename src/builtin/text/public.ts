export * from '../../text/styled/public.ts';
export {
  TextEncoding,
  type LayoutManager,
  type LineMetrics,
  type PositionWithAffinity,
  type TextBox,
  type TextRange,
} from '../../text/geometry/layout-manager.ts';
export { TextSelectableMode } from './selection.ts';
export { TextController } from './controller.ts';
export { GestureStyle, type GestureStyleInterface } from './gesture-style.ts';
export type { TextOptions } from './text.ts';
export type { Font } from './font-attributes.ts';
export { ImageSpan, type ImageSpanAttribute } from './image-span.ts';
export { Span, type SpanAttribute } from './span.ts';
export { Text, type TextAttribute } from './text.ts';
export { ContainerSpan, type ContainerSpanAttribute } from './container-span.ts';
export { Hyperlink, type HyperlinkAttribute } from './hyperlink.ts';
