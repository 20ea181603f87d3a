export enum MatchPattern {
  EQUALS,
  CONTAINS,
  STARTS_WITH,
  ENDS_WITH,
  REG_EXP,
  REG_EXP_ICASE,
}

export enum DisplayRotation {
  ROTATION_0,
  ROTATION_90,
  ROTATION_180,
  ROTATION_270,
}

export enum UiDirection {
  LEFT,
  RIGHT,
  UP,
  DOWN,
}

export enum MouseButton {
  MOUSE_BUTTON_LEFT,
  MOUSE_BUTTON_RIGHT,
  MOUSE_BUTTON_MIDDLE,
}

export enum WindowMode {
  FULLSCREEN,
  PRIMARY,
  SECONDARY,
  FLOATING,
}

export enum ResizeDirection {
  LEFT,
  RIGHT,
  UP,
  DOWN,
  LEFT_UP,
  LEFT_DOWN,
  RIGHT_UP,
  RIGHT_DOWN,
}
