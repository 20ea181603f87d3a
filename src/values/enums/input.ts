export enum HitTestMode {
  Default = 0,
  Block = 1,
  Transparent = 2,
  None = 3,
  BLOCK_HIERARCHY = 4,
  BLOCK_DESCENDANTS = 5,
}

export enum HoverEffect {
  Auto = 0,
  Scale = 1,
  Highlight = 2,
  None = 3,
}

export enum KeySource {
  Unknown = 0,
  Keyboard = 1,
  JOYSTICK = 2,
}

export enum KeyType {
  Down = 0,
  Up = 1,
  CANCEL = 3,
}

export enum MouseAction {
  Press = 0,
  Release = 1,
  Move = 2,
  Hover = 3,
  ENTER_WINDOW = 4,
  LEAVE_WINDOW = 5,
  CANCEL = 13,
}

export enum MouseButton {
  Left = 0,
  Right = 1,
  Middle = 2,
  Back = 3,
  Forward = 4,
  None = 5,
}

export enum SourceTool {
  Unknown = 0,
  Finger = 1,
  Pen = 2,
  MOUSE = 3,
  TOUCHPAD = 4,
  JOYSTICK = 5,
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
