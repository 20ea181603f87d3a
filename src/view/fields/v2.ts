import { StateCell } from '../../state/cell.ts';
import { OptionalLive } from '../../state/live.ts';
import { memberDecorator, type FieldDecorator } from '../../state/members.ts';
import { observeCollection } from '../../state/observe-v2.ts';
import { followProp, readOnly, stateField, type Field } from './field.ts';
import { readArgument, readValue } from '../scope.ts';

const ownState = ({ label, initial }: Field) => new StateCell(label, initial, observeCollection);

/** V1 and V2 do not provide to each other. */
const providerKey = (alias: string | undefined, { member }: Field) => `V2 ${alias || member.name}`;

/** State that the component owns, and that its parent cannot set. */
export const Local: FieldDecorator = /* @__PURE__ */ stateField({ input: 'none', resets: true }, ownState);

/** The parent's value, by reference and read-only. */
export const Param: FieldDecorator = /* @__PURE__ */ stateField({ input: 'followed' }, (field) => {
  const { node, member, label } = field;
  // Unlike in V1, a parent that passes undefined means it.
  const source = node.prop(member.name);
  const isPassed = Object.hasOwn(node.props, member.name) && !(source instanceof OptionalLive);
  const initial = isPassed ? undefined : field.initial;
  if (member.once) {
    const given = readArgument(source);
    return new StateCell(label, given === undefined ? initial : given, observeCollection);
  }
  const cell = ownState({ ...field, initial });
  followProp({ ...field, initial }, (value) => cell.set(value));
  return readOnly('Param', field, cell);
});

/** With `@Param`: takes the parent's value only at the start, and may then be assigned. */
export const Once: FieldDecorator = /* @__PURE__ */ memberDecorator({ once: true, resets: true });

/** A callback from the parent. With none, and no default, calling it does nothing. */
export const Event: FieldDecorator = /* @__PURE__ */ stateField({ input: 'followed' }, (field) => {
  const { node, member, initial } = field;
  const fallback = member.initialised ? initial : (initial ?? (() => {}));
  let props: unknown;
  let handler: unknown;
  return {
    get() {
      // Read once for each use of the component, so that the function keeps its identity.
      if (props !== node.props) this.set(readValue(node.prop(member.name)) ?? fallback);
      return handler;
    },
    set(value) {
      props = node.props;
      handler = value;
    },
  };
});

/** Compiled code puts this beside an `@Event` that has an initial value. */
export const initialised: FieldDecorator = /* @__PURE__ */ memberDecorator({ initialised: true });

/** State that descendants reach with `@Consumer`. It hides an ancestor's provider of the same name. */
export function Provider(alias?: string): FieldDecorator {
  return stateField({ input: 'none', resets: true }, (field) => {
    const cell = ownState(field);
    (field.node.provided ??= new Map()).set(providerKey(alias, field), cell);
    return cell;
  });
}

/** The nearest ancestor's `@Provider` of this name or alias; failing that, the field's own default. */
export function Consumer(alias?: string): FieldDecorator {
  return stateField({ input: 'none', resets: true }, (field) => {
    const key = providerKey(alias, field);
    return field.node.findProvided(key) ?? field.node.awaitProvided(key, ownState(field));
  });
}
