import { Argument, isFollowed, Live, read, readFollowed } from '../state/live.ts';
import { environmentReads } from '../values/environment.ts';
import { reading } from '../values/reading.ts';
import type { Attribute, Values } from './attribute.ts';
import { NO_VALUES } from './cascade.ts';
import type { CallLayer } from './node-binding.ts';
import type { ArkNode } from './node.ts';

type Parse = (...args: unknown[]) => unknown;

type Watcher = (node: ArkNode, name: string, args: unknown[]) => void;

let watcher: Watcher | undefined;

/** Shows the inspector each attribute's arguments before they are parsed. */
export function watchArguments(watch: Watcher): void {
  watcher = watch;
}

function parse(node: ArkNode, name: string, declared: Attribute, args: unknown[]): unknown {
  node.type.checkAttribute(node, name, declared, args);
  watcher?.(node, name, args);
  const { subject, attribute } = reading;
  reading.subject = node;
  reading.attribute = name;
  try {
    return (declared.parse as Parse)(...args);
  } finally {
    reading.subject = subject;
    reading.attribute = attribute;
  }
}

function isDynamic(argument: unknown, declared: Attribute): boolean {
  if (typeof argument === 'function') return !declared.takesFunction;
  return typeof argument === 'object' && isFollowed(argument);
}

/** Reads the arguments as they are now, and writes what the attribute makes of them into `values`. */
export function collect(
  node: ArkNode,
  name: string,
  declared: Attribute,
  args: unknown[],
  values: Values,
): Values {
  const parsed = parse(node, name, declared, args.map(declared.takesFunction ? readFollowed : read));
  if (declared.kind === 'value') values[declared.storedAs ?? name] = parsed;
  else if (declared.kind === 'shorthand') Object.assign(values, parsed);
  else (parsed as Parse)(node.type.chain(node, values), node);
  return values;
}

function collectCall(node: ArkNode, { name, declared, args }: CallLayer): Values {
  return collect(node, name, declared as Attribute, args, {});
}

/** Whether the node's one binding runs this call. What follows the pointer or an animation runs too often for that. */
function joinsNode(node: ArkNode, name: string, declared: Attribute, args: unknown[]): boolean {
  if (declared.replaces) return false;
  return args.some((argument) => argument instanceof Argument) || (node.cascade.isWaiting && name !== 'use');
}

/** Sets an attribute after all that were set before it. Every door's writes end here. */
export function applyAttribute(node: ArkNode, name: string, declared: Attribute, args: unknown[]): void {
  const stored = declared.storedAs ?? name;
  if (declared.kind !== 'block' && !args.some((argument) => isDynamic(argument, declared))) {
    const reads = environmentReads();
    const parsed = parse(node, name, declared, args);
    if (reads === environmentReads()) {
      if (declared.kind === 'value') node.setConstant(stored, parsed);
      else for (const [part, value] of Object.entries(parsed as Values)) node.setConstant(part, value);
      return;
    }
  }
  if (args[0] instanceof Live && args[0].set) node.writeBackTo(stored, args[0].set);
  const sole = (declared.kind === 'value' && !declared.addsUp) || declared.replaces ? stored : undefined;
  if (joinsNode(node, name, declared, args))
    node.cascade.addCall({ name, sole, declared, args, collect: collectCall, values: NO_VALUES });
  else node.cascade.addBinding(name, sole, () => collect(node, name, declared, args, {}));
}
