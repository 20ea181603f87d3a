/** The counterpart of ArkUI's C API, for modules that stand in for a `lib*.so`. */
export type { LayoutConstraint } from '../custom-node/manual-layout.ts';
export { getNodeContent, type NativeContent, type NodeContentEvent } from './content.ts';
export {
  registerCustomEventReceiver,
  unregisterCustomEventReceiver,
  type CustomEventReceiver,
  type CustomEventType,
  type NodeCustomEvent,
} from './custom-events.ts';
export { createNode, getNodeHandle, type NativeNode } from './node.ts';
export { createAccessibilityProvider } from './accessibility.ts';
export type { AccessibilityAction, AccessibilityProvider, VirtualNode } from './accessibility.ts';
export { createSurfaceHolder, getNativeXComponent, type SurfaceHolder } from './surface-holder.ts';
export type { ExpectedRateRange } from '../builtin/x-component/frame-clock.ts';
export { registerLibrary, type NativeLibrary } from '../builtin/x-component/library.ts';
export type { NativeXComponent, XComponentCallback } from '../builtin/x-component/native-component.ts';
export type {
  NativeMouseEvent,
  NativeTouchEvent,
  NativeTouchPoint,
} from '../builtin/x-component/native-events.ts';
export type { SurfaceCallback } from '../builtin/x-component/surface-node.ts';
export { getSurface, type Surface } from '../graphics/surface.ts';
