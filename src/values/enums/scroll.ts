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

export enum ScrollSource {
  DRAG = 0,
  FLING = 1,
  EDGE_EFFECT = 2,
  OTHER_USER_INPUT = 3,
  SCROLL_BAR = 4,
  SCROLL_BAR_FLING = 5,
  SCROLLER = 6,
  SCROLLER_ANIMATION = 7,
}

/** Bits, which combine with `|`. */
export enum EffectEdge {
  START = 1,
  END = 2,
}

export enum ScrollSnapAlign {
  NONE = 0,
  START = 1,
  CENTER = 2,
  END = 3,
}

export enum ScrollSnapAnimationSpeed {
  NORMAL = 0,
  SLOW = 1,
}

export enum ChainEdgeEffect {
  DEFAULT = 0,
  STRETCH = 1,
}

export enum ListItemGroupArea {
  NONE = 0,
  IN_LIST_ITEM_AREA = 1,
  IN_HEADER_AREA = 2,
  IN_FOOTER_AREA = 3,
}

export enum ScrollBarDirection {
  Vertical = 0,
  Horizontal = 1,
}
