/** The counterpart of ArkUI's C API, for modules that stand in for a `lib*.so`. */
export type { LayoutConstraint } from '../builtin/custom-node/manual-layout.ts';
export { getNodeContent, type NativeContent, type NodeContentEvent } from './content.ts';
export {
  registerCustomEventReceiver,
  unregisterCustomEventReceiver,
  type CustomEventReceiver,
  type CustomEventType,
  type NodeCustomEvent,
} from './custom-events.ts';
export { createNode, getNodeHandle, type NativeNode } from './node.ts';
