export { Builder, LocalBuilder, wrapBuilder, WrappedBuilder } from './component/builder.ts';
export {
  Component,
  ComponentV2,
  Entry,
  Preview,
  type ComponentOptions,
  type EntryOptions,
} from './component/component-decorators.ts';
export {
  DataOperationType,
  type DataChangeListener,
  type DataOperation,
  type IDataSource,
} from './control-flow/data-source.ts';
export { BuilderParam, Require } from './fields/field.ts';
export {
  Consume,
  Link,
  LocalStorageLink,
  LocalStorageProp,
  ObjectLink,
  Prop,
  Provide,
  State,
  StorageLink,
  StorageProp,
  Watch,
  type ProvideOptions,
} from './fields/v1.ts';
export { Consumer, Event, Local, Once, Param, Provider } from './fields/v2.ts';
export { ForEach } from './control-flow/for-each.ts';
export { If } from './control-flow/if.ts';
export { LazyForEach } from './control-flow/lazy-for-each.ts';
export {
  Repeat,
  type RepeatAttribute,
  type RepeatItem,
  type VirtualScrollOptions,
} from './control-flow/repeat.ts';
export { Reusable, ReusableV2 } from './component/reuse.ts';
export { createContext, provideContext, useContext, type ContextKey } from './context.ts';
export { effect, onCleanup } from './effects.ts';
export { createResource, type AsyncResource } from './async-resource.ts';
export { Binding, MutableBinding, UIUtils } from './ui-utils.ts';
export { View, type Props } from './component/view.ts';
export type * from './custom-layout/types.ts';
export {
  PageTransitionEnter,
  PageTransitionExit,
  SlideEffect,
  type PageTransitionOptions,
} from './router/page-transition.ts';
export { RouteType } from './router/passage.ts';
export { SharedTransitionEffectType } from './router/shared-transition.ts';
export type * from './drag/public.ts';
