export * from '../../text/styled/public.ts';
export { TextController } from './controller.ts';
export { GestureStyle, type GestureStyleInterface } from './gesture-style.ts';
export type { TextOptions } from './text.ts';
