export {
  BuilderNode,
  CompetitionStrategy,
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
export { DrawModifier } from './draw-modifier.ts';
export { ChildrenCountMode, ExpandMode, FrameNode, type CrossLanguageOptions } from './frame-node.ts';
export type { LayoutConstraint } from './manual-layout.ts';
export { NodeAdapter } from './node-adapter.ts';
export { AnimationPropertyType } from './node-animation.ts';
export { NodeContent } from './node-content.ts';
export { UIState } from './ui-states.ts';
