export enum GestureKind {
  TAP_GESTURE = 0,
  LONG_PRESS_GESTURE = 1,
  PAN_GESTURE = 2,
  PINCH_GESTURE = 3,
  SWIPE_GESTURE = 4,
  ROTATION_GESTURE = 5,
  DRAG = 6,
  CLICK = 7,
}

export const GestureControl = { GestureType: GestureKind };

export enum GestureJudgeResult {
  CONTINUE = 0,
  REJECT = 1,
}

export enum GestureRecognizerState {
  READY = 0,
  DETECTING = 1,
  PENDING = 2,
  BLOCKED = 3,
  SUCCESSFUL = 4,
  FAILED = 5,
}
