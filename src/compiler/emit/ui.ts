import { structOf } from '../analyse/classes.ts';
import type { Attribute, Element, Lowering, Style } from '../analyse/model.ts';
import type { Call, Node, NodeOf } from '../parse/ast.ts';
import { plainProperties, rootOf, unwrap } from '../parse/nodes.ts';
import { byReference, followed, followedByField, isConstant, live } from './arguments.ts';
import { styleFunctionName } from './functions.ts';
import { quote, type Part, type Printer } from './printer.ts';

export function emitLowering(
  node: Node,
  lowering: Exclude<Lowering, { kind: 'style-function' }>,
  out: Printer,
): void {
  switch (lowering.kind) {
    case 'element':
      return emitElement(lowering.element, out);
    case 'deferred-element':
      return out.print`(() => ${() => emitElement(lowering.element, out)})`;
    case 'branch':
      return emitBranch(lowering.node, out);
    case 'style-chain':
      return lowering.attributes.forEach((attribute) => emitStyleStatement(attribute, out));
    case 'state-style':
      return out.print`(${out.local('style')}) => ${lowering.style ? applyStyle(lowering.style, [], out) : (lowering.body ?? '{}')}`;
    case 'bound-builder':
      return out.write(`this.${lowering.name}?.bind(this)`);
    case 'reference':
      return out.write(lowering.text);
    case 'runtime-name':
      return out.write(out.runtime(lowering.name));
    case 'missing-member':
      return out.write(`(${out.unsupported('Attribute', lowering.api, node)}())`);
    case 'unsupported':
      return out.write(`(${out.unsupported('Api', lowering.api, node)})`);
  }
}

function closure(body: Node | null | undefined, out: Printer): Part {
  if (!body) return undefined;
  return () => (body.type === 'BlockStatement' ? out.print`() => ${body}` : out.print`() => { ${body} }`);
}

function emitBranch({ test, consequent, alternate }: NodeOf<'IfStatement'>, out: Printer): void {
  out.print`${out.runtime('If')}(${out.list([live(test, out), closure(consequent, out), closure(alternate, out)])});`;
}

function emitElement(element: Element, out: Printer): void {
  if (element.role === 'loop') return emitLoop(element, out);
  const varies = (args: Node[]): boolean => !args.every((argument) => isConstant(argument, out));
  const follows =
    (element.role === 'builtin' && varies(element.call.arguments)) ||
    element.attributes.some(
      (attribute) => attribute.kind === 'style' || (attribute.kind === 'plain' && varies(attribute.args)),
    );
  // The node's one binding starts when it has all its arguments.
  if (follows) out.print`${out.helper('endChain')}(${() => emitChain(element, out)})`;
  else emitChain(element, out);
}

function emitChain(element: Element, out: Printer): void {
  const { role, name, call, attributes } = element;
  const children = closure(element.children, out);
  if (role === 'builtin') {
    const args = call.arguments.map((argument) => followedByField(argument, out));
    // `true` tells the component to read its values as a device does.
    out.print`${out.runtime(name)}.call(${out.list(['true', children && args.length === 0 && 'undefined', ...args, children])})`;
  } else if (role === 'unsupported') {
    out.print`${out.helper('unsupportedComponent')}(${out.list([quote(name), out.place(call), children])})`;
  } else {
    emitCustomCall(element, children, out);
  }
  for (const attribute of attributes) emitAttribute(attribute, out);
}

function emitCustomCall({ call, optional }: Element, children: Part, out: Printer): void {
  const callee = unwrap(call.callee);
  // The receiver is evaluated a second time, so one that is a call is left out.
  const hasReceiver =
    callee.type === 'MemberExpression' && /^(Identifier|ThisExpression)$/.test(rootOf(callee).type);
  const receiver = hasReceiver ? callee.object : 'undefined';

  const args = out.list([firstArgument(call, out), ...call.arguments.slice(1)]);

  if (optional) out.print`(${callee}) == null || `;
  out.print`${out.helper('call')}(${out.list([call.callee, receiver, () => out.print`[${args}]`, children])})`;
}

function firstArgument({ callee, arguments: args }: Call, out: Printer): Part {
  const [first] = args;
  const properties = plainProperties(first);
  if (!properties || args.length > 2) return first;
  const reference = byReference(properties, out);
  if (args.length === 1 || structOf(callee, out.analysis)) return reference;
  // A builder takes two arguments by value, but a struct's second is its LocalStorage.
  const root = rootOf(callee);
  if (root.type !== 'Identifier' || out.analysis.scopes.resolve(root)?.kind !== 'import') return first;
  return () => out.print`${callee}.prototype instanceof ${out.runtime('View')} ? ${reference} : ${first}`;
}

function emitLoop({ name, call, attributes }: Element, out: Printer): void {
  for (const attribute of attributes) {
    if (attribute.kind === 'unsupported')
      out.write(`${out.unsupported('Attribute', attribute.api, attribute.name)}(), `);
  }
  const [items, ...callbacks] = call.arguments;
  const source = items && (items.type === 'SpreadElement' ? items : live(items, out));
  out.print`${out.runtime(name)}(${out.list([source, ...callbacks])})`;
  for (const attribute of attributes) if (attribute.kind === 'plain') emitAttribute(attribute, out);
}

function applyStyle(style: Style, args: Node[], out: Printer): Part {
  const list = out.list([out.local('style'), ...args]);
  if (style.isMethod) return () => out.print`this.${style.name}(${list})`;
  if (style.isAnimatable) {
    const body = `${styleFunctionName(style, out)}.bind(this)`;
    const all = out.list([out.local('style'), quote(style.name), body, ...args]);
    return () => out.print`${out.helper('animatableExtend')}(${all})`;
  }
  // In a global style, `this` is the component that uses it.
  return () => out.print`${styleFunctionName(style, out)}.call(this, ${list})`;
}

function emitAttribute(attribute: Attribute, out: Printer): void {
  out.write('\n    ');
  out.mark(attribute.name.start);
  if (attribute.kind === 'plain') {
    out.print`.${attribute.name}(${out.list(attribute.args.map((argument) => followed(argument, out)))})`;
  } else if (attribute.kind === 'style') {
    const style = () =>
      out.print`(${out.local('style')}) => ${applyStyle(attribute.style, attribute.args, out)}`;
    // An animatable one runs on every frame of its animation, and so keeps a binding to itself.
    if (attribute.style.isAnimatable) out.print`.use(${style})`;
    else out.print`.use(${out.helper('argument')}(() => ${style}))`;
  } else {
    out.print`.use(${out.unsupported('Attribute', attribute.api, attribute.name)})`;
  }
}

/** A style runs as one binding, so its arguments are plain values. */
function emitStyleStatement(attribute: Attribute, out: Printer): void {
  const receiver = out.local('style');
  out.mark(attribute.name.start);
  if (attribute.kind === 'plain') out.print`${receiver}.${attribute.name}(${out.list(attribute.args)}); `;
  else if (attribute.kind === 'style') out.print`${applyStyle(attribute.style, attribute.args, out)}; `;
  else out.print`${out.unsupported('Attribute', attribute.api, attribute.name)}(${receiver}); `;
}
