export enum CopyOptions {
  None = 0,
  InApp = 1,
  LocalDevice = 2,
  CROSS_DEVICE = 3,
}

export enum FontStyle {
  Normal = 0,
  Italic = 1,
}

export enum FontWeight {
  Lighter = 'lighter',
  Normal = 'normal',
  Regular = 'regular',
  Medium = 'medium',
  Bold = 'bold',
  Bolder = 'bolder',
}

export enum ImageSpanAlignment {
  BASELINE = 4,
  BOTTOM = 3,
  CENTER = 2,
  TOP = 1,
  FOLLOW_PARAGRAPH = 5,
}

export enum TextAlign {
  Center = 1,
  Start = 0,
  End = 2,
  JUSTIFY = 3,
  LEFT = 4,
  RIGHT = 5,
}

export enum TextCase {
  Normal = 0,
  LowerCase = 1,
  UpperCase = 2,
}

export enum TextDecorationStyle {
  SOLID = 0,
  DOUBLE = 1,
  DOTTED = 2,
  DASHED = 3,
  WAVY = 4,
}

export enum TextDecorationType {
  None = 0,
  Underline = 1,
  Overline = 2,
  LineThrough = 3,
}

export enum TextDirection {
  LTR = 0,
  RTL = 1,
  DEFAULT = 2,
  AUTO = 3,
}

export enum TextHeightAdaptivePolicy {
  MAX_LINES_FIRST = 0,
  MIN_FONT_SIZE_FIRST = 1,
  LAYOUT_CONSTRAINT_FIRST = 2,
}

export enum TextOverflow {
  None = 0,
  Clip = 1,
  Ellipsis = 2,
  MARQUEE = 3,
}

export enum TextVerticalAlign {
  BASELINE = 0,
  BOTTOM = 1,
  CENTER = 2,
  TOP = 3,
}

export enum WordBreak {
  NORMAL = 0,
  BREAK_ALL = 1,
  BREAK_WORD = 2,
  HYPHENATION = 3,
}
