import { Signal } from '@preact/signals-core';
import { appStorage } from '../../state/app-storage.ts';
import { StateCell, type Cell } from '../../state/cell.ts';
import { deepCopy } from '../../state/copy.ts';
import { Live, twoWay } from '../../state/live.ts';
import { labelOf, memberDecorator, withOptionalArgument, type FieldDecorator } from '../../state/members.ts';
import { trackChanges } from '../../state/observe.ts';
import { LocalStorage } from '../../state/storage.ts';
import { watch } from '../../state/watch.ts';
import { withParent } from '../../node/cursor.ts';
import { warn } from '../../values/report.ts';
import { componentOf, nodeOf, type ComponentNode } from '../component/component-node.ts';
import { reportMisuse } from '../component/component.ts';
import { followProp, readOnly, stateField, type Field } from './field.ts';
import { duplicateProvider, linkNeedsState, noProvider, noWatchMethod } from '../messages.ts';

export interface ProvideOptions {
  /** The name to provide under, in place of an ancestor that provides the same name. */
  allowOverride?: string;
}

const ownState = ({ label, initial }: Field) => new StateCell(label, initial);

/** State that the component owns. The parent may give the first value. */
export const State: FieldDecorator = /* @__PURE__ */ stateField({ input: 'assigned' }, ownState);

/** A deep copy of the parent's value. The component may change it, until the parent's changes. */
export const Prop: FieldDecorator = /* @__PURE__ */ stateField({ input: 'followed' }, (field) => {
  const cell = ownState(field);
  followProp(field, (value) => cell.set(deepCopy(value, field.label)));
  return cell;
});

function writable(source: unknown): Cell | undefined {
  if (source instanceof Signal) return twoWay(source) as Cell;
  return source instanceof Live && source.set ? (source as Cell) : undefined;
}

/** The parent's state itself: both read and write the one value. */
export const Link: FieldDecorator = /* @__PURE__ */ stateField({ input: 'followed' }, (field) => {
  const { node, member } = field;
  const source = writable(node.prop(member.name));
  if (!source) {
    reportMisuse(node, linkNeedsState(field.label));
    const cell = ownState(field);
    followProp(field, (value) => cell.set(value));
    return cell;
  }
  if (!node.propsReplaced) return source;
  const current = () => writable(node.prop(member.name)) ?? source;
  return { get: () => current().get(), set: (value) => current().set(value) };
});

/** Follows the properties of an `@Observed` object that the parent passes. */
export const ObjectLink: FieldDecorator = /* @__PURE__ */ stateField({ input: 'followed' }, (field) => {
  const cell = new StateCell(field.label, field.initial, (value) => value);
  followProp(field, (value) => cell.set(value));
  return readOnly('ObjectLink', field, cell);
});

/** State that descendants reach with `@Consume`, by the field's name or by an alias. */
export const Provide = /* @__PURE__ */ withOptionalArgument<string | ProvideOptions>((options) =>
  stateField({ input: 'assigned' }, (field) => {
    const { node, member } = field;
    const override = typeof options === 'object' ? options.allowOverride : undefined;
    const alias = typeof options === 'string' ? options : override;
    const cell = ownState(field);
    for (const key of alias ? [alias, member.name] : [member.name]) {
      if (override === undefined && node.findProvided(key)) warn(duplicateProvider(key), node.path);
      (node.provided ??= new Map()).set(key, cell);
    }
    return cell;
  }),
);

/** The nearest ancestor's `@Provide` of this name or alias; failing that, the field's own default. */
export const Consume = /* @__PURE__ */ withOptionalArgument<string>((alias) =>
  stateField({ input: 'none' }, (field) => {
    const key = alias || field.member.name;
    const provided = field.node.findProvided(key);
    if (!provided && field.initial === undefined) reportMisuse(field.node, noProvider(field.label, key));
    return provided ?? field.node.awaitProvided(key, ownState(field));
  }),
);

function storageOf(node: ComponentNode): LocalStorage {
  if (node.storage) return node.storage === 'shared' ? LocalStorage.getShared() : node.storage;
  const above = componentOf(node.owner);
  return (node.storage = above ? storageOf(above) : new LocalStorage());
}

function stored(key: string, scope: 'app' | 'page', mode: 'link' | 'prop'): FieldDecorator {
  return stateField({ input: 'none' }, ({ node, initial }) =>
    (scope === 'app' ? appStorage() : storageOf(node)).subscribe(node, key, initial, mode),
  );
}

/** Reads and writes a value of `AppStorage`. The field's initial value is stored if the key is new. */
export const StorageLink = (key: string): FieldDecorator => stored(key, 'app', 'link');

/** A copy that follows a value of `AppStorage`. */
export const StorageProp = (key: string): FieldDecorator => stored(key, 'app', 'prop');

/** Reads and writes a value of the page's `LocalStorage`. */
export const LocalStorageLink = (key: string): FieldDecorator => stored(key, 'page', 'link');

/** A copy that follows a value of the page's `LocalStorage`. */
export const LocalStorageProp = (key: string): FieldDecorator => stored(key, 'page', 'prop');

/** Calls the method of that name with the field's name, before each change of the field returns. */
export function Watch(method: string): FieldDecorator {
  return memberDecorator({
    start(view, { name }, owner) {
      const label = labelOf(view, name);
      if (typeof Reflect.get(view, method) !== 'function')
        return reportMisuse(nodeOf(view), noWatchMethod(label, method));
      watch(
        owner,
        label,
        () => trackChanges(Reflect.get(view, name)),
        () => withParent(null, () => Reflect.get(view, method).call(view, name)),
      );
    },
  });
}
