export enum Alignment {
  TopStart = 0,
  Top = 1,
  TopEnd = 2,
  Start = 3,
  Center = 4,
  End = 5,
  BottomStart = 6,
  Bottom = 7,
  BottomEnd = 8,
}

export enum LocalizedAlignment {
  TOP_START = 'top_start',
  TOP = 'top',
  TOP_END = 'top_end',
  START = 'start',
  CENTER = 'center',
  END = 'end',
  BOTTOM_START = 'bottom_start',
  BOTTOM = 'bottom',
  BOTTOM_END = 'bottom_end',
}

export enum Axis {
  Vertical = 0,
  Horizontal = 1,
}

export enum Direction {
  Ltr = 'Ltr',
  Rtl = 'Rtl',
  Auto = 'Auto',
}

export enum Edge {
  Top = 0,
  Center = 1,
  Bottom = 2,
  Baseline = 3,
  Start = 4,
  Middle = 5,
  End = 6,
}

export enum FlexAlign {
  Start = 1,
  Center = 2,
  End = 3,
  SpaceBetween = 6,
  SpaceAround = 7,
  SpaceEvenly = 8,
}

export enum FlexDirection {
  Row = 0,
  Column = 1,
  RowReverse = 2,
  ColumnReverse = 3,
}

export enum FlexWrap {
  NoWrap = 0,
  Wrap = 1,
  WrapReverse = 2,
}

export enum HorizontalAlign {
  Start = 1,
  Center = 2,
  End = 3,
}

export enum ItemAlign {
  Auto = 0,
  Start = 1,
  Center = 2,
  End = 3,
  Baseline = 5,
  Stretch = 4,
}

export enum SafeAreaEdge {
  TOP = 0,
  BOTTOM = 1,
  START = 2,
  END = 3,
}

export enum SafeAreaType {
  SYSTEM = 0,
  CUTOUT = 1,
  KEYBOARD = 2,
}

export enum VerticalAlign {
  Top = 1,
  Center = 2,
  Bottom = 3,
}

export enum Visibility {
  Visible = 0,
  Hidden = 1,
  None = 2,
}

export enum PixelRoundCalcPolicy {
  NO_FORCE_ROUND = 0,
  FORCE_CEIL = 1,
  FORCE_FLOOR = 2,
}

export enum BreakpointsReference {
  WindowSize = 0,
  ComponentSize = 1,
}

export enum GridRowDirection {
  Row = 0,
  RowReverse = 1,
}

export enum ChainStyle {
  SPREAD = 0,
  SPREAD_INSIDE = 1,
  PACKED = 2,
}

export enum BarrierDirection {
  LEFT = 0,
  RIGHT = 1,
  TOP = 2,
  BOTTOM = 3,
}

export enum LocalizedBarrierDirection {
  START = 0,
  END = 1,
  TOP = 2,
  BOTTOM = 3,
}
