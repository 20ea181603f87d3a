export * from '../../text/styled/public.ts';
export { TextController } from './controller.ts';
export { GestureStyle, type GestureStyleInterface } from './gesture-style.ts';
export type { TextOptions } from './text.ts';
export type { Font } from './font-attributes.ts';
export { ImageSpan, type ImageSpanAttribute } from './image-span.ts';
export { Span, type SpanAttribute } from './span.ts';
export { Text, type TextAttribute } from './text.ts';
export { ContainerSpan, type ContainerSpanAttribute } from './container-span.ts';
