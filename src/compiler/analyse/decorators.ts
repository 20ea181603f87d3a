import type { Decorator, Node } from '../parse/ast.ts';
import { decoratorArguments, decoratorId } from '../parse/nodes.ts';
import { sdkDecorators, type DecoratorRule, type Target } from '../sdk.ts';
import { exportedNames } from '../surface.generated.ts';
import type { AppliedDecorator, Context } from './model.ts';
import { walk, walkAll } from './walk.ts';

/** One of ArkUI's own decorators, in a place where it may stand. */
export interface KnownDecorator extends DecoratorRule {
  readonly name: string;
  readonly node: Decorator;
}

function recognise(node: Decorator, target: Target, { analysis }: Context): KnownDecorator | undefined {
  const id = decoratorId(node);
  const rule = id && sdkDecorators.get(id.name);
  if (!id || !rule) return undefined;
  // Apps name their own types State or Event. ArkUI goes by the name, except on ordinary classes.
  const kind = analysis.scopes.resolve(id)?.kind;
  if (target.startsWith('class') && kind && kind !== 'class' && kind !== 'enum') return undefined;
  return { ...rule, name: id.name, node };
}

/** Checks the decorators of `owner`, records which to apply at run time, and returns ArkUI's by name. */
export function analyseDecorators(
  owner: Node,
  target: Target,
  context: Context,
): Map<string, KnownDecorator> {
  const { reporter, lowerings, decorators } = context.analysis;
  const found = new Map<string, KnownDecorator>();
  const applied: AppliedDecorator[] = [];
  for (const node of owner.decorators ?? []) {
    const known = recognise(node, target, context);
    if (!known) {
      if (target === 'function')
        reporter.report('syntax_unsupported', node, { syntax: 'This decorator on a function' });
      walk(node.expression, context);
      applied.push({ node });
      continue;
    }
    const { name: decorator, targets } = known;
    if (!targets.includes(target)) {
      // analyseStyleFunction has a better message for a misplaced @Extend.
      if (decorator.endsWith('Extend') && target.endsWith('method')) continue;
      reporter.report('decorator_misplaced', node, { decorator, target, allowed: targets.join(' or ') });
      continue;
    }
    if (found.has(decorator)) reporter.report('decorator_repeated', node, { decorator });
    if (known.needsArgument && decoratorArguments(node).length === 0) {
      reporter.report('decorator_needs_argument', node, { decorator });
    }
    found.set(decorator, known);
    if (known.erased) continue;

    walkAll(decoratorArguments(node), context);
    if (exportedNames.has(decorator)) {
      lowerings.set(decoratorId(node)!, { kind: 'runtime-name', name: decorator });
      applied.push({ node });
    } else {
      reporter.report('decorator_unsupported', node, { api: `@${decorator}` });
      applied.push({ node, unsupported: `@${decorator}` });
    }
  }
  checkConflicts([...found.values()], context);
  if (applied.length > 0) decorators.set(owner, applied);
  return found;
}

const EXCLUSIVE = [
  ['Component', 'ComponentV2'],
  ['Observed', 'ObservedV2'],
  ['Builder', 'LocalBuilder', 'Styles', 'Extend', 'AnimatableExtend'],
];

function checkConflicts(decorators: KnownDecorator[], { analysis }: Context): void {
  if (decorators.length < 2) return;
  const groups = [
    decorators.filter(({ holdsState }) => holdsState),
    ...EXCLUSIVE.map((names) => decorators.filter(({ name }) => names.includes(name))),
  ];
  for (const [first, second] of groups) {
    if (second)
      analysis.reporter.report('decorator_conflict', second.node, { first: first.name, second: second.name });
  }
}
