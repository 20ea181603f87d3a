export enum ButtonRole {
  NORMAL = 0,
  ERROR = 1,
}

export enum ButtonStyleMode {
  NORMAL = 0,
  EMPHASIZED = 1,
  TEXTUAL = 2,
}

export enum ButtonType {
  Capsule = 1,
  Circle = 2,
  Normal = 0,
  ROUNDED_RECTANGLE = 8,
}

export enum ControlSize {
  SMALL = 0,
  NORMAL = 1,
}

export enum EnterKeyType {
  Go = 2,
  Search = 3,
  Send = 4,
  Next = 5,
  Done = 6,
  PREVIOUS = 7,
  NEW_LINE = 8,
}

export enum InputType {
  Normal = 0,
  Number = 2,
  PhoneNumber = 3,
  Email = 5,
  Password = 7,
  NUMBER_PASSWORD = 8,
  SCREEN_LOCK_PASSWORD = 9,
  USER_NAME = 10,
  NEW_PASSWORD = 11,
  NUMBER_DECIMAL = 12,
  URL = 13,
  ONE_TIME_CODE = 14,
}

export enum SliderChangeMode {
  Begin = 0,
  Moving = 1,
  End = 2,
  Click = 3,
}

export enum SliderStyle {
  OutSet = 0,
  InSet = 1,
  NONE = 2,
}

export enum TextInputStyle {
  Default = 'Default',
  Inline = 'Inline',
}

export enum ToggleType {
  Checkbox = 0,
  Switch = 1,
  Button = 2,
}

export enum CheckBoxShape {
  CIRCLE = 0,
  ROUNDED_SQUARE = 1,
}

export enum SelectStatus {
  All = 0,
  Part = 1,
  None = 2,
}

export enum RadioIndicatorType {
  TICK = 0,
  DOT = 1,
  CUSTOM = 2,
}

export enum ProgressType {
  Linear = 0,
  Ring = 1,
  Eclipse = 2,
  ScaleRing = 3,
  Capsule = 4,
}

export enum ProgressStyle {
  Linear = 0,
  Ring = 1,
  Eclipse = 2,
  ScaleRing = 3,
  Capsule = 4,
}

export enum ProgressStatus {
  LOADING = 'LOADING',
  PROGRESSING = 'PROGRESSING',
}

export enum BadgePosition {
  RightTop = 0,
  Right = 1,
  Left = 2,
}

export enum CancelButtonStyle {
  CONSTANT = 'CONSTANT',
  INVISIBLE = 'INVISIBLE',
  INPUT = 'INPUT',
}

export enum SearchType {
  NORMAL = 0,
  NUMBER = 2,
  PHONE_NUMBER = 3,
  EMAIL = 5,
  NUMBER_DECIMAL = 12,
  URL = 13,
  ONE_TIME_CODE = 14,
}

export enum TextAreaType {
  NORMAL = 0,
  NUMBER = 2,
  PHONE_NUMBER = 3,
  EMAIL = 5,
  NUMBER_DECIMAL = 12,
  URL = 13,
  ONE_TIME_CODE = 14,
}
