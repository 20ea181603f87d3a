export { Builder, LocalBuilder, wrapBuilder, WrappedBuilder } from './builder.ts';
export {
  Component,
  ComponentV2,
  Entry,
  Preview,
  type ComponentOptions,
  type EntryOptions,
} from './component-decorators.ts';
export {
  DataOperationType,
  type DataChangeListener,
  type DataOperation,
  type IDataSource,
} from './data-source.ts';
export { BuilderParam, Require } from './fields.ts';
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
} from './fields-v1.ts';
export { Consumer, Event, Local, Once, Param, Provider } from './fields-v2.ts';
export { ForEach } from './for-each.ts';
export { If } from './if.ts';
export { LazyForEach } from './lazy-for-each.ts';
export { Repeat, type RepeatAttribute, type RepeatItem, type VirtualScrollOptions } from './repeat.ts';
export { Reusable, ReusableV2 } from './reuse.ts';
export { Binding, MutableBinding, UIUtils } from './ui-utils.ts';
export { View, type Props } from './view.ts';
export type * from './custom-layout-types.ts';
