export {
  BuilderNode,
  ComponentContent,
  NodeRenderType,
  ReactiveBuilderNode,
  ReactiveComponentContent,
  type RenderOptions,
} from './builder-node.ts';
export type { BuildOptions } from './builder-root.ts';
export { EventQueryType, type UICommonEvent } from './common-event.ts';
export { ContentSlot } from './content-slot.ts';
export { Content } from './content.ts';
export { ChildrenCountMode, ExpandMode, FrameNode, type CrossLanguageOptions } from './frame-node.ts';
export type { LayoutConstraint } from './manual-layout.ts';
export { NodeAdapter } from './node-adapter.ts';
export { AnimationPropertyType } from './node-animation.ts';
export { NodeContainer, NodeController, type NodeContainerAttribute } from './node-container.ts';
export { NodeContent } from './node-content.ts';
export * as typeNode from './type-node.ts';
export type { TypedFrameNode } from './type-node.ts';
export { UIState } from './ui-states.ts';
export { RefreshStatus } from '../refresh/attributes.ts';
export { Refresh, type RefreshAttribute } from '../refresh/refresh.ts';
