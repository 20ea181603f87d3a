export enum DialogAlignment {
  Top = 0,
  Center = 1,
  Bottom = 2,
  Default = 3,
  TopStart = 4,
  TopEnd = 5,
  CenterStart = 6,
  CenterEnd = 7,
  BottomStart = 8,
  BottomEnd = 9,
}

export enum DialogButtonDirection {
  AUTO = 0,
  HORIZONTAL = 1,
  VERTICAL = 2,
}

export enum DialogButtonStyle {
  DEFAULT = 0,
  HIGHLIGHT = 1,
}

export enum DismissReason {
  PRESS_BACK = 0,
  TOUCH_OUTSIDE = 1,
  CLOSE_BUTTON = 2,
  SLIDE_DOWN = 3,
  SLIDE = 4,
}

export enum ModalTransition {
  DEFAULT = 0,
  NONE = 1,
  ALPHA = 2,
}

export enum Placement {
  Left = 0,
  Right = 1,
  Top = 2,
  Bottom = 3,
  TopLeft = 4,
  TopRight = 5,
  BottomLeft = 6,
  BottomRight = 7,
  LeftTop = 8,
  LeftBottom = 9,
  RightTop = 10,
  RightBottom = 11,
}

export enum ResponseType {
  RightClick = 0,
  LongPress = 1,
}

export enum SheetSize {
  MEDIUM = 'MEDIUM',
  LARGE = 'LARGE',
  FIT_CONTENT = 'FIT_CONTENT',
}

export enum SheetType {
  BOTTOM = 0,
  CENTER = 1,
  POPUP = 2,
  SIDE = 3,
  CONTENT_COVER = 4,
}
