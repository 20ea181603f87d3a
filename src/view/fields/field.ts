import type { Cell } from '../../state/cell.ts';
import { bind } from '../../state/binding.ts';
import { labelOf, memberDecorator, type FieldDecorator, type Member } from '../../state/members.ts';
import { trackChanges } from '../../state/observe.ts';
import { AraratError } from '../../values/report.ts';
import { nodeOf, type ComponentNode } from '../component/component-node.ts';
import { readOnlyField } from '../messages.ts';
import { readArgument } from '../scope.ts';

/** One state field of one component instance, as it is being initialised. */
export interface Field {
  readonly node: ComponentNode;
  readonly member: Member;
  /** Such as `Counter.count`. */
  readonly label: string;
  readonly initial: unknown;
}

/** A decorator for a state field of a component. */
export function stateField(facts: Partial<Member>, createCell: (field: Field) => Cell): FieldDecorator {
  return memberDecorator({
    ...facts,
    createCell: (view, member, initial) =>
      createCell({ node: nodeOf(view, member.name), member, label: labelOf(view, member.name), initial }),
  });
}

/**
 * Passes the parent's value to `apply`, now and when it changes. A parent that evaluates to the same
 * value again must not overwrite what the child has written since. At first, undefined leaves the default.
 */
export function followProp({ node, member, label, initial }: Field, apply: (value: unknown) => void): void {
  if (!node.propsReplaced && node.prop(member.name) === undefined) return;
  let last = { value: undefined as unknown, changes: 0, props: node.props };
  const readProp = () => {
    const source = node.prop(member.name);
    // The expressions of a row that is gone may no longer hold.
    if (node.recycled) return last;
    const value = readArgument(source);
    return { value, changes: trackChanges(value), props: node.props };
  };
  const binding = bind(node, `the value for ${label}`, readProp, (next) => {
    const same =
      Object.is(next.value, last.value) && next.changes === last.changes && next.props === last.props;
    const isFirst = next.props !== last.props;
    last = next;
    if (!same) apply(isFirst && next.value === undefined ? initial : next.value);
  });
  if (node.propsReplaced) (node.propBindings ??= []).push(binding);
}

export function readOnly(decorator: string, { label, node }: Field, cell: Cell): Cell {
  return {
    get: () => cell.get(),
    set() {
      throw new AraratError(readOnlyField(decorator, label), node.path);
    },
  };
}

/** The parent must pass this field. */
export const Require: FieldDecorator = /* @__PURE__ */ memberDecorator({ required: true });

/** Takes a builder from the parent, or the children that follow the component's call. */
export const BuilderParam: FieldDecorator = /* @__PURE__ */ memberDecorator({ input: 'builder' });
