export enum HitTestMode {
  Default = 0,
  Block = 1,
  Transparent = 2,
  None = 3,
  BLOCK_HIERARCHY = 4,
  BLOCK_DESCENDANTS = 5,
}

export enum HoverEffect {
  Auto = 4,
  Scale = 2,
  Highlight = 3,
  None = 0,
}

export enum KeySource {
  Unknown = 0,
  Keyboard = 4,
  JOYSTICK = 5,
}

export enum KeyType {
  Down = 0,
  Up = 1,
  CANCEL = 3,
}

export enum MouseAction {
  Press = 1,
  Release = 2,
  Move = 3,
  Hover = 4,
  ENTER_WINDOW = Hover,
  LEAVE_WINDOW = 5,
  CANCEL = 13,
}

export enum MouseButton {
  Left = 1,
  Right = 2,
  Middle = 4,
  Back = 8,
  Forward = 16,
  None = 0,
}

export enum SourceTool {
  Unknown = 0,
  Finger = 1,
  Pen = 2,
  MOUSE = 7,
  TOUCHPAD = 9,
  JOYSTICK = 10,
}

export enum SourceType {
  Unknown = 0,
  Mouse = 1,
  TouchScreen = 2,
  KEY = 4,
  JOYSTICK = 5,
}

export enum TouchType {
  Down = 0,
  Up = 1,
  Move = 2,
  Cancel = 3,
  HOVER_ENTER = 9,
  HOVER_MOVE = 10,
  HOVER_EXIT = 11,
  HOVER_CANCEL = 12,
}

export enum AxisAction {
  NONE = 0,
  BEGIN = 1,
  UPDATE = 2,
  END = 3,
  CANCEL = 4,
}

export enum TouchTestStrategy {
  DEFAULT = 0,
  FORWARD_COMPETITION = 1,
  FORWARD = 2,
}

export enum FocusPriority {
  AUTO = 0,
  PRIOR = 2000,
  PREVIOUS = 3000,
}

export enum KeyProcessingMode {
  FOCUS_NAVIGATION = 0,
  ANCESTOR_EVENT = 1,
}

export enum ModifierKey {
  CTRL = 0,
  SHIFT = 1,
  ALT = 2,
}

export enum FunctionKey {
  ESC = 0,
  F1 = 1,
  F2 = 2,
  F3 = 3,
  F4 = 4,
  F5 = 5,
  F6 = 6,
  F7 = 7,
  F8 = 8,
  F9 = 9,
  F10 = 10,
  F11 = 11,
  F12 = 12,
  TAB = 13,
  DPAD_UP = 14,
  DPAD_DOWN = 15,
  DPAD_LEFT = 16,
  DPAD_RIGHT = 17,
}
