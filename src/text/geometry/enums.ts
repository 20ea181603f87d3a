// The enums of @ohos.graphics.text that a LayoutManager takes and gives.

export enum Affinity {
  UPSTREAM = 0,
  DOWNSTREAM = 1,
}

export enum RectHeightStyle {
  TIGHT = 0,
  MAX = 1,
  INCLUDE_LINE_SPACE_MIDDLE = 2,
  INCLUDE_LINE_SPACE_TOP = 3,
  INCLUDE_LINE_SPACE_BOTTOM = 4,
  STRUT = 5,
}

export enum RectWidthStyle {
  TIGHT = 0,
  MAX = 1,
}

/** Not the global enum of this name, which has the two the other way round. */
export enum TextDirection {
  RTL = 0,
  LTR = 1,
}
