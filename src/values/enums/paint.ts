/** The values a device has at run time, which are not in the order that the SDK declares them. */
export enum BorderStyle {
  Solid = 0,
  Dashed = 1,
  Dotted = 2,
}

export enum BlurStyle {
  Thin = 1,
  Regular = 2,
  Thick = 3,
  BACKGROUND_THIN = 4,
  BACKGROUND_REGULAR = 5,
  BACKGROUND_THICK = 6,
  BACKGROUND_ULTRA_THICK = 7,
  NONE = 0,
  COMPONENT_ULTRA_THIN = 8,
  COMPONENT_THIN = 9,
  COMPONENT_REGULAR = 10,
  COMPONENT_THICK = 11,
  COMPONENT_ULTRA_THICK = 12,
}

export enum GradientDirection {
  Left = 0,
  Top = 1,
  Right = 2,
  Bottom = 3,
  LeftTop = 4,
  LeftBottom = 5,
  RightTop = 6,
  RightBottom = 7,
  None = 8,
}

export enum ImageFit {
  Contain = 1,
  Cover = 2,
  Auto = 3,
  Fill = 0,
  ScaleDown = 6,
  None = 5,
  TOP_START = 7,
  TOP = 8,
  TOP_END = 9,
  START = 10,
  CENTER = 11,
  END = 12,
  BOTTOM_START = 13,
  BOTTOM = 14,
  BOTTOM_END = 15,
  MATRIX = 16,
}

export enum ImageInterpolation {
  None = 0,
  Low = 1,
  Medium = 2,
  High = 3,
}

export enum ImageRenderMode {
  Original = 0,
  Template = 1,
}

export enum ImageRepeat {
  NoRepeat = 0,
  X = 1,
  Y = 2,
  XY = 3,
}

export enum ImageSize {
  Auto = 2,
  Cover = 1,
  Contain = 0,
  FILL = 3,
}

export enum LineCapStyle {
  Butt = 0,
  Round = 1,
  Square = 2,
}

export enum ShadowStyle {
  OUTER_DEFAULT_XS = 0,
  OUTER_DEFAULT_SM = 1,
  OUTER_DEFAULT_MD = 2,
  OUTER_DEFAULT_LG = 3,
  OUTER_FLOATING_SM = 4,
  OUTER_FLOATING_MD = 5,
}

export enum ShadowType {
  COLOR = 0,
  BLUR = 1,
}

export enum LineJoinStyle {
  Miter = 0,
  Round = 1,
  Bevel = 2,
}

export enum FillMode {
  None = 0,
  Forwards = 1,
  Backwards = 2,
  Both = 3,
}
