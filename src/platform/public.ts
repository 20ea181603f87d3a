// The parts of the platform that ArkTS has as globals, or that `ararat` exports for TypeScript.
export { getContext } from './ability/context.ts';
export { default as Animator, type AnimatorOptions, type AnimatorResult } from './animation/animator.ts';
export { canIUse } from './device/capabilities.ts';
export { cursorControl } from './input/cursor.ts';
export { FrameCallback } from './frame-callback.ts';
export * as curves from './animation/curves.ts';
export * as font from './text/font.ts';
export { default as MeasureText, type MeasureOptions } from './text/measure.ts';
export * as image from './graphics/image.ts';
export * as camera from './media/camera.ts';
export * as media from './media/media.ts';
export * as promptAction from './prompt/prompt-action.ts';
export * as matrix4 from './animation/matrix4.ts';
export { ColorMode, Environment, LayoutDirection } from './device/environment.ts';
export { PersistenceV2 } from './storage/persistence-v2.ts';
export { PersistentStorage } from './storage/persistent-storage.ts';
export { getInspectorByKey, getInspectorTree } from './inspector/inspector.ts';
export { sendEventByKey, sendKeyEvent, sendMouseEvent, sendTouchEvent } from './inspector/send-events.ts';
