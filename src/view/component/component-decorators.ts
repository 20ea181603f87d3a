import type { TreeNode } from '../../node/tree.ts';
import type { CommonAttribute } from '../common.ts';
import type { AnyClass, TypeDecorator } from '../../state/members.ts';
import { isLocalStorage } from '../../state/page-storage.ts';
import type { LocalStorage } from '../../state/storage.ts';
import { checkArguments } from '../../values/takes.ts';
import type { Usage } from './component.ts';

export interface ComponentOptions {
  /** Holds back updates and watchers while the component's page is hidden. */
  freezeWhenInactive?: boolean;
}

export interface EntryOptions {
  routeName?: string;
  storage?: LocalStorage;
  useSharedStorage?: boolean;
}

/** What the class decorators of a component have said about it. */
export interface Traits extends ComponentOptions {
  entry?: EntryOptions;
  /** Takes the place of plain creation. Only `@Reusable` sets it, so other bundles hold no pool. */
  use?: (parent: TreeNode, usage: Usage) => CommonAttribute;
}

const traits = /* @__PURE__ */ new WeakMap<object, Traits>();

export function traitsOf(type: object | null): Traits {
  return type ? (traits.get(type) ?? traitsOf(Object.getPrototypeOf(type))) : {};
}

/** A class decorator that is written both bare and with options. */
export function traitDecorator<Options>(
  describe: (options: Options | undefined) => Traits,
): TypeDecorator & ((options?: Options) => TypeDecorator) {
  const withOptions = (options?: Options) => (target: AnyClass) => {
    traits.set(target, { ...traitsOf(target), ...describe(options) });
    return target;
  };
  return ((first?: AnyClass | Options) =>
    typeof first === 'function' ? withOptions()(first as AnyClass) : withOptions(first)) as never;
}

function describeComponent(options: ComponentOptions = {}): Traits {
  checkArguments('a component', { fields: { freezeWhenInactive: {} } }, [options]);
  return { freezeWhenInactive: options.freezeWhenInactive };
}

export const Component = /* @__PURE__ */ traitDecorator(describeComponent);

export const ComponentV2 = /* @__PURE__ */ traitDecorator(describeComponent);

/** Marks the root component of a page, and may give the page its `LocalStorage`. */
export const Entry = /* @__PURE__ */ traitDecorator<LocalStorage | EntryOptions>((options) => ({
  entry: isLocalStorage(options) ? { storage: options } : (options ?? {}),
}));

/** Marks a component for DevEco Studio's previewer. As on a device, it changes nothing in a running app. */
export const Preview = /* @__PURE__ */ traitDecorator<object>(() => ({}));
