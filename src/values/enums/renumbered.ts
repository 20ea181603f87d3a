// Parsers for the enums that had other values in 0.1.0. An old value is taken where no member has it now.
import { enumOf } from '../takes.ts';
import { ButtonType, ControlSize, InputType } from './controls.ts';
import { HoverEffect, SourceTool } from './input.ts';
import { FlexAlign, HorizontalAlign, VerticalAlign } from './layout.ts';
import { ImageFit } from './paint.ts';
import { ImageSpanAlignment } from './text.ts';

export const parseButtonType = /* @__PURE__ */ enumOf(ButtonType, { ROUNDED_RECTANGLE: 3 });
export const parseControlSize = /* @__PURE__ */ enumOf(ControlSize, { SMALL: 'small', NORMAL: 'normal' });
export const parseFlexAlign = /* @__PURE__ */ enumOf(FlexAlign, { Start: 0, SpaceAround: 4, SpaceEvenly: 5 });
export const parseHorizontalAlign = /* @__PURE__ */ enumOf(HorizontalAlign, { Start: 0 });
export const parseHoverEffect = /* @__PURE__ */ enumOf(HoverEffect, { Scale: 1 });
export const parseImageFit = /* @__PURE__ */ enumOf(ImageFit, { ScaleDown: 4 });
export const parseImageSpanAlignment = /* @__PURE__ */ enumOf(ImageSpanAlignment, { BASELINE: 0 });
export const parseInputType = /* @__PURE__ */ enumOf(InputType, { Number: 1, Password: 4 });
export const parseSourceTool = /* @__PURE__ */ enumOf(SourceTool, { MOUSE: 3, TOUCHPAD: 4, JOYSTICK: 5 });
export const parseVerticalAlign = /* @__PURE__ */ enumOf(VerticalAlign, { Top: 0 });
