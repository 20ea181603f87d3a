// In ArkTS all of a node's arguments run again when one reads changed state, so the node has one binding.
import { Binding } from '../state/binding.ts';
import { latestWrite, takeLatestRead } from '../state/signal.ts';
import { reportError } from '../values/report.ts';
import type { Attribute, Values } from './attribute.ts';
import type { Layer } from './cascade.ts';
import { withParent } from './cursor.ts';
import { isEquivalent } from './equivalence.ts';
import type { ArkNode } from './node.ts';

/** One call in the source whose arguments the node's binding works out. It holds no closure of its own. */
export interface CallLayer extends Layer {
  readonly name: string;
  readonly declared: Attribute | undefined;
  readonly args: unknown[];
  readonly collect: (node: ArkNode, call: CallLayer) => Values;
}

/** A layer, its values until now, and whether state that it reads has been written. */
type Change = [layer: CallLayer, previous: Values, wasWritten: boolean];

interface Children {
  readonly build: () => void;
  /** How many layers were written before them. */
  readonly after: number;
}

export const isCall = (layer: Layer): layer is CallLayer => 'collect' in layer;

/** A call that throws keeps the values that it had, and the others go on. */
export function valuesOfCall(node: ArkNode, call: CallLayer): Values {
  try {
    return withParent(null, () => call.collect(node, call));
  } catch (error) {
    reportError(error, call.declared ? call.name : 'its arguments', node.path);
    return call.values;
  }
}

/** The bindings whose chains have not ended, each with what builds its node's children. */
const waiting: [binding: NodeBinding, children?: Children][] = [];

/** Most nodes have one call to follow, so the binding is also the layer of the first. */
export class NodeBinding extends Binding<Change[]> implements CallLayer {
  declare readonly owner: ArkNode;
  readonly sole: string | undefined;
  readonly name: string;
  readonly declared: Attribute | undefined;
  readonly args: unknown[];
  readonly collect: CallLayer['collect'];
  values: Values;
  /** One effect must read all the arguments, so nothing is applied until the chain has ended. */
  isWaiting = true;
  private ranAt = 0;

  constructor(node: ArkNode, first: CallLayer) {
    super(node, 'its arguments');
    this.sole = first.sole;
    this.name = first.name;
    this.declared = first.declared;
    this.args = first.args;
    this.collect = first.collect;
    this.values = first.values;
    waiting.push([this]);
  }

  protected override evaluate(): Change[] {
    const { cascade } = this.owner;
    const since = this.ranAt;
    const changes: Change[] = [];
    this.ranAt = latestWrite();
    takeLatestRead();
    for (const layer of cascade.layers) {
      if (!isCall(layer)) continue;
      const previous = layer.values;
      cascade.computing = layer;
      layer.values = valuesOfCall(this.owner, layer);
      if (!this.isWaiting) changes.push([layer, previous, takeLatestRead() > since]);
    }
    return changes;
  }

  protected override use(changes: Change[]): void {
    if (this.isWaiting) return;
    for (const [layer, previous, wasWritten] of changes) {
      const { values } = layer;
      if (values === previous) continue;
      for (const name in values) {
        // A call that ran for another's sake must not undo what the user typed, or build its content anew.
        const isNew = wasWritten || !(name in previous) || !isEquivalent(values[name], previous[name], name);
        if (isNew) this.resolve(name, layer);
        else values[name] = previous[name];
      }
      for (const name in previous) if (!(name in values)) this.resolve(name, layer);
    }
    this.owner.cascade.queueStyles();
  }

  /** The first run. Values take effect in source order, and the children come where they were written. */
  start(children?: Children): void {
    const node = this.owner;
    this.run();
    this.isWaiting = false;
    if (node.disposed) return;
    const { layers } = node.cascade;
    const split = children?.after ?? layers.length;
    this.takeEffect(layers, 0, split);
    if (children) node.buildChildren(children.build);
    this.takeEffect(layers, split, layers.length);
  }

  private takeEffect(layers: readonly Layer[], from: number, to: number): void {
    for (let index = from; index < to; index++) {
      for (const name in layers[index].values) this.resolve(name, layers[index]);
    }
  }

  private resolve(name: string, layer: Layer): void {
    try {
      this.owner.cascade.resolve(name, layer);
    } catch (error) {
      reportError(error, name, this.owner.path);
    }
  }
}

/** Builds a node's children: now, or where its constructor's arguments are waiting, once they are in effect. */
export function buildAfterArguments(node: ArkNode, build: () => void): void {
  const last = waiting.at(-1);
  if (last?.[0].owner === node) last[1] = { build, after: node.cascade.layers.length };
  else node.buildChildren(build);
}

/** Compiled code passes each chain that has an argument to follow through this. */
export function endChain<Chain>(chain: Chain): Chain {
  // There is more than one only where an exception cut a chain short.
  for (const [binding, children] of waiting.splice(0)) binding.start(children);
  return chain;
}
