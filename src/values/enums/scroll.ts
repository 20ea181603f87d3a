export enum BarState {
  Off = 0,
  Auto = 1,
  On = 2,
}

export enum EdgeEffect {
  Spring = 0,
  Fade = 1,
  None = 2,
}

export enum ListItemAlign {
  Start = 0,
  Center = 1,
  End = 2,
}

export enum NestedScrollMode {
  SELF_ONLY = 0,
  SELF_FIRST = 1,
  PARENT_FIRST = 2,
  PARALLEL = 3,
}

export enum ScrollAlign {
  START = 0,
  CENTER = 1,
  END = 2,
  AUTO = 3,
}

export enum ScrollDirection {
  Vertical = 0,
  Horizontal = 1,
  Free = 2,
  None = 3,
  FREE = 4,
}

export enum ScrollState {
  Idle = 0,
  Scroll = 1,
  Fling = 2,
}

export enum StickyStyle {
  None = 0,
  Header = 1,
  Footer = 2,
  BOTH = 3,
}

export enum ListItemGroupStyle {
  NONE = 0,
  CARD = 1,
}

export enum GridDirection {
  Row = 0,
  Column = 1,
  RowReverse = 2,
  ColumnReverse = 3,
}

export enum GridItemAlignment {
  DEFAULT = 0,
  STRETCH = 1,
}

export enum SwipeEdgeEffect {
  Spring = 0,
  None = 1,
}

export enum SwipeActionState {
  COLLAPSED = 0,
  EXPANDED = 1,
  ACTIONING = 2,
}
