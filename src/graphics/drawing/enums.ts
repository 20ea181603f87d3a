export enum BlendMode {
  CLEAR = 0,
  SRC = 1,
  DST = 2,
  SRC_OVER = 3,
  DST_OVER = 4,
  SRC_IN = 5,
  DST_IN = 6,
  SRC_OUT = 7,
  DST_OUT = 8,
  SRC_ATOP = 9,
  DST_ATOP = 10,
  XOR = 11,
  PLUS = 12,
  MODULATE = 13,
  SCREEN = 14,
  OVERLAY = 15,
  DARKEN = 16,
  LIGHTEN = 17,
  COLOR_DODGE = 18,
  COLOR_BURN = 19,
  HARD_LIGHT = 20,
  SOFT_LIGHT = 21,
  DIFFERENCE = 22,
  EXCLUSION = 23,
  MULTIPLY = 24,
  HUE = 25,
  SATURATION = 26,
  COLOR = 27,
  LUMINOSITY = 28,
}

export enum BlurType {
  NORMAL = 0,
  SOLID = 1,
  OUTER = 2,
  INNER = 3,
}

export enum CapStyle {
  FLAT_CAP = 0,
  SQUARE_CAP = 1,
  ROUND_CAP = 2,
}

export enum ClipOp {
  DIFFERENCE = 0,
  INTERSECT = 1,
}

export enum CornerPos {
  TOP_LEFT_POS = 0,
  TOP_RIGHT_POS = 1,
  BOTTOM_RIGHT_POS = 2,
  BOTTOM_LEFT_POS = 3,
}

export enum FilterMode {
  FILTER_MODE_NEAREST = 0,
  FILTER_MODE_LINEAR = 1,
}

export enum JoinStyle {
  MITER_JOIN = 0,
  ROUND_JOIN = 1,
  BEVEL_JOIN = 2,
}

export enum PathDirection {
  CLOCKWISE = 0,
  COUNTER_CLOCKWISE = 1,
}

export enum PathFillType {
  WINDING = 0,
  EVEN_ODD = 1,
  INVERSE_WINDING = 2,
  INVERSE_EVEN_ODD = 3,
}

export enum PointMode {
  POINTS = 0,
  LINES = 1,
  POLYGON = 2,
}

export enum SrcRectConstraint {
  STRICT = 0,
  FAST = 1,
}

export enum TextEncoding {
  TEXT_ENCODING_UTF8 = 0,
  TEXT_ENCODING_UTF16 = 1,
  TEXT_ENCODING_UTF32 = 2,
  TEXT_ENCODING_GLYPH_ID = 3,
}

export enum TileMode {
  CLAMP = 0,
  REPEAT = 1,
  MIRROR = 2,
  DECAL = 3,
}
