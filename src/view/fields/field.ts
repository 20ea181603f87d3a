import { isEquivalent } from '../../node/equivalence.ts';
import type { Cell } from '../../state/cell.ts';
import { bind } from '../../state/binding.ts';
import { labelOf, memberDecorator, type FieldDecorator, type Member } from '../../state/members.ts';
import { Argument } from '../../state/live.ts';
import type { Update } from '../../state/queue.ts';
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

/** The component whose props are being worked out again only because one of them has changed. */
let followingSuit: ComponentNode | null = null;

/** In ArkTS a component's arguments run together, as a node's do. The last of those queued runs the rest. */
function runOtherProps(node: ComponentNode, ran: Update): void {
  const bindings = node.propBindings ?? [];
  (node.propsRun ??= []).push(ran);
  if (bindings.some(({ queued }) => queued)) return;
  const others = bindings.filter((binding) => !node.propsRun?.includes(binding));
  const outer = followingSuit;
  node.propsRun = null;
  followingSuit = node;
  for (const other of others) other.run();
  followingSuit = outer;
}

/**
 * Passes the parent's value to `apply`, now and when it changes. A parent that evaluates to the same
 * value again must not overwrite what the child has written since. At first, undefined leaves the default.
 */
export function followProp({ node, member, label, initial }: Field, apply: (value: unknown) => void): void {
  if (!node.propsReplaced && node.prop(member.name) === undefined) return;
  let last = { value: undefined as unknown, changes: 0, props: node.props };
  let binding: Update | undefined = undefined;
  const readProp = () => {
    const source = node.prop(member.name);
    // The expressions of a row that is gone may no longer hold.
    if (node.recycled) return last;
    const value = readArgument(source);
    return { value, changes: trackChanges(value), props: node.props };
  };
  binding = bind(node, `the value for ${label}`, readProp, (next) => {
    const isFirst = next.props !== last.props;
    const same = Object.is(next.value, last.value)
      ? next.changes === last.changes
      : followingSuit === node && isEquivalent(next.value, last.value, member.name);
    last = next;
    if (isFirst || !same) apply(isFirst && next.value === undefined ? initial : next.value);
    if (binding && !isFirst && followingSuit !== node && node.props[member.name] instanceof Argument)
      runOtherProps(node, binding);
  });
  if (node.propsReplaced || node.props[member.name] instanceof Argument)
    (node.propBindings ??= []).push(binding);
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
