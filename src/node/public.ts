export type { BorderOptions, BorderRadiuses } from './attributes/border.ts';
export type { RotateOptions, ScaleOptions, TranslateOptions } from './attributes/effects.ts';
export type { ConstraintSizeOptions, Margin, Padding, Position, SizeOptions } from './attributes/layout.ts';
export type { LinkOptions } from './attributes/link.ts';
export { settled } from './frame.ts';
export type { Area, Size } from './geometry.ts';
export type {
  AxisEvent,
  ClickEvent,
  HoverEvent,
  KeyEvent,
  MouseEvent,
  TouchEvent,
  TouchObject,
  TouchResult,
  TouchTestInfo,
} from './input/events.ts';
export { focusControl } from './input/semantics.ts';
