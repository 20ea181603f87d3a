export enum LaunchReason {
  UNKNOWN,
  START_ABILITY,
  CALL,
  CONTINUATION,
  APP_RECOVERY,
  SHARE,
}

export enum LastExitReason {
  UNKNOWN,
  ABILITY_NOT_RESPONDING,
  NORMAL,
}
