/** Checks the arguments that are written as literals, against the descriptions that the runtime checks them by. */
import { checkCall, UNKNOWN } from '../../signature/check.ts';
import { describeMismatch } from '../../signature/describe.ts';
import { optionsParameter, type Signed } from '../../signature/parameter.ts';
import type { Call, Identifier, Node } from '../parse/ast.ts';
import { keyName, propertyName, unwrap } from '../parse/nodes.ts';
import {
  componentSignatures,
  enumValues,
  functionSignatures,
  universalSignatures,
} from '../signatures.generated.ts';
import type { Analysis } from './model.ts';

/** Which side of every `?:` is being looked at. */
type Branch = 'consequent' | 'alternate';

function globalName(node: Node, { scopes }: Analysis): string | undefined {
  return node.type === 'Identifier' && !scopes.resolve(node) ? node.name : undefined;
}

function chosen(expression: Node, branch: Branch): Node {
  let node = unwrap(expression);
  while (node.type === 'ConditionalExpression') node = unwrap(node[branch]);
  return node;
}

/** A literal's parts by key. `at` is what a message about the part points to. */
function partsOf(node: Node): Map<string | number, { at: Node; value: Node }> {
  const parts = new Map<string | number, { at: Node; value: Node }>();
  if (node.type === 'ArrayExpression') {
    node.elements.forEach((value, index) => value && parts.set(index, { at: value, value }));
  } else if (node.type === 'ObjectExpression') {
    for (const property of node.properties) {
      const name = property.type === 'Property' ? keyName(property) : undefined;
      if (property.type === 'Property' && name !== undefined)
        parts.set(name, { at: property, value: property.value });
    }
  }
  return parts;
}

function valueOf(expression: Node, branch: Branch, analysis: Analysis): unknown {
  const node = chosen(expression, branch);
  const parts = (): [string | number, unknown][] =>
    [...partsOf(node)].map(([key, { value }]) => [key, valueOf(value, branch, analysis)]);
  switch (node.type) {
    case 'Literal':
      return typeof node.value === 'object' && node.value !== null ? UNKNOWN : node.value;
    case 'Identifier':
      return globalName(node, analysis) === 'undefined' ? undefined : UNKNOWN;
    case 'UnaryExpression': {
      const operand = node.operator === '-' && valueOf(node.argument, branch, analysis);
      return typeof operand === 'number' ? -operand : UNKNOWN;
    }
    case 'MemberExpression':
      return (
        enumValues.get(globalName(node.object, analysis) ?? '')?.get(propertyName(node) ?? '') ?? UNKNOWN
      );
    case 'ArrayExpression':
      return Object.assign([], Object.fromEntries(parts()));
    case 'ObjectExpression':
      return Object.fromEntries(parts());
    default:
      return UNKNOWN;
  }
}

/** `whole` is pointed to where the API itself has no effect, whatever it is given. */
function check(api: string, signed: Signed, given: readonly Node[], analysis: Analysis, whole?: Node): void {
  // After a spread, nothing says which argument is which.
  const spread = given.findIndex(({ type }) => type === 'SpreadElement');
  const args = spread < 0 ? given : given.slice(0, spread);
  const reported = new Set<Node>();
  for (const branch of ['consequent', 'alternate'] as const) {
    const values = args.map((argument) => valueOf(argument, branch, analysis));
    for (const mismatch of checkCall(signed, values) ?? []) {
      const [index, ...steps] = mismatch.path;
      let part = { at: args[index as number], value: args[index as number] };
      for (const step of steps) part = partsOf(chosen(part.value, branch)).get(step) ?? part;
      const { name, cause, remedy } = describeMismatch(api, mismatch);
      const isAboutName = mismatch.kind === 'absent' && mismatch.parameter?.only?.length !== 1;
      const at =
        whole && signed.only?.length === 0 ? whole : isAboutName ? part.at : chosen(part.value, branch);
      if (!reported.has(at))
        analysis.reporter.report('argument_unsupported', at, { api: name, cause, remedy });
      reported.add(at);
    }
  }
}

/** `component` is undefined for a custom component, and in a @Styles function. */
export function checkAttribute(
  component: string | undefined,
  id: Identifier,
  args: Node[],
  analysis: Analysis,
): void {
  const signed =
    componentSignatures.get(component ?? '')?.attributes.get(id.name) ?? universalSignatures.get(id.name);
  if (signed) check(component ? `${component}.${id.name}` : id.name, signed, args, analysis, id);
}

export function checkConstructor(component: string, args: readonly Node[], analysis: Analysis): void {
  const { options, primary, secondary } = componentSignatures.get(component) ?? {};
  if (!options) return;
  const checkOption = (name: string, value: Node): void => {
    const signed = options.get(name);
    if (signed) check(`${component}.${name}`, signed, [value], analysis);
  };
  const names = optionsParameter([...options.keys()]);
  const isPrimary = primary !== undefined && args.length > 0 && unwrap(args[0]).type !== 'ObjectExpression';
  if (isPrimary) checkOption(primary, args[0]);
  const parameters = args.map((_, index) =>
    isPrimary && (index === 0 || secondary) ? { opaque: true } : names,
  );
  check(component, { signatures: [parameters] }, args, analysis);
  for (const argument of args) {
    for (const [name, { value }] of partsOf(unwrap(argument))) checkOption(String(name), value);
  }
}

/** A call of one of ArkUI's globals, such as `animateTo` or `AlertDialog.show`. */
export function checkGlobalCall(
  { callee, arguments: args }: Pick<Call, 'callee' | 'arguments'>,
  analysis: Analysis,
): void {
  const isMethod = callee.type === 'MemberExpression';
  const root = globalName(isMethod ? callee.object : callee, analysis);
  const api = isMethod ? `${root}.${propertyName(callee)}` : (root ?? '');
  const signed = functionSignatures.get(api);
  if (signed) check(api, signed, args, analysis);
}

/** A call of a system module's function. `module` is its specifier, such as `@ohos.router`. */
export function checkModuleCall(
  module: string,
  name: string,
  args: readonly Node[],
  analysis: Analysis,
): void {
  const signed = functionSignatures.get(`${module}.${name}`);
  if (signed) check(`${module.replace(/^.*\./, '')}.${name}`, signed, args, analysis);
}
