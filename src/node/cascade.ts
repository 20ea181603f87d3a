import { untracked } from '@preact/signals-core';
import { Binding } from '../state/binding.ts';
import { enqueue } from '../state/queue.ts';
import { currentMotion, type Motion } from '../values/motion.ts';
import type { Values } from './attribute.ts';
import { withParent } from './cursor.ts';
import { isCall, NodeBinding, valuesOfCall, type CallLayer } from './node-binding.ts';
import type { ArkNode } from './node.ts';

/** A run of constant attributes, a `BoundLayer` or a `CallLayer`. */
export interface Layer {
  /** The attribute that this layer alone sets, so that a later call of it makes the layer dead. */
  readonly sole?: string | undefined;
  values: Values;
}

/** A page has thousands, so each is one object, with no closures of its own. */
class BoundLayer extends Binding<Values> implements Layer {
  declare readonly owner: ArkNode;
  /** It is still in the queue, but has been run ahead of its turn. */
  ranEarly = false;

  constructor(
    node: ArkNode,
    label: string,
    compute: () => Values,
    readonly sole: string | undefined,
    public values: Values,
  ) {
    super(node, label, compute);
  }

  protected override evaluate(): Values {
    this.owner.cascade.computing = this;
    this.ranEarly = false;
    return super.evaluate();
  }

  protected override use(values: Values): void {
    this.owner.cascade.update(this, values);
  }
}

const isConstant = (layer: Layer): boolean => !(layer instanceof BoundLayer || isCall(layer));

export const NO_VALUES: Values = {};
/** How many calls of one attribute are kept to fall back on. */
const MAX_CALLS = 16;

/** An `.animation()` call. It covers the earlier layers, and `names` in its own. */
export interface Cover {
  readonly names: readonly string[];
  /** Null where `names` are animated by other means, and are to be left alone. */
  readonly motion: Motion | null;
}

/** Calls that add up, where values would replace each other. A layer lists them under a symbol. */
export type Listing<Item> = symbol & { readonly item?: Item };

export const COVERS: Listing<Cover> = /* @__PURE__ */ Symbol();

export function listed<Item>(values: Values, key: Listing<Item>): readonly Item[] {
  return (values as Record<symbol, Item[] | undefined>)[key as symbol] ?? [];
}

export function addListed<Item>(values: Values, key: Listing<Item>, item: Item): void {
  (values as Record<symbol, Item[]>)[key as symbol] = [...listed(values, key), item];
}

/**
 * A node's attribute calls in source order; for each value the last one wins. Bindings and style
 * blocks each have a layer, so one can change without overriding what was chained after it, and a
 * value that a block stops setting falls back. Nodes with constant attributes alone need no cascade.
 */
export class Cascade {
  computing: Layer | undefined;
  /** Replaced to grow: `push` would reserve room for sixteen more. */
  layers: Layer[] = [];
  /** Set on a node that ArkTS gave an argument to follow. */
  binding: NodeBinding | undefined;

  constructor(private readonly node: ArkNode) {
    const values = { ...node.props };
    if (Object.keys(values).length > 0) this.layers = [{ values }];
  }

  /** Records a constant that comes after every layer so far. */
  addConstant(name: string, value: unknown): void {
    this.dropLayerOf(name);
    const last = this.layers.at(-1);
    for (const layer of this.layers) {
      if (layer === last || !isConstant(layer) || !(name in layer.values)) continue;
      delete layer.values[name];
      if (Object.keys(layer.values).length === 0) this.layers = this.layers.filter((each) => each !== layer);
    }
    if (last && isConstant(last)) last.values[name] = value;
    else this.layers = this.layers.concat({ values: { [name]: value } });
  }

  /** Adds a layer whose values are worked out again when the state that `compute` reads changes. */
  addBinding(label: string, sole: string | undefined, compute: () => Values): void {
    // It starts with the values of the layer that it replaces, so those that it does not set fall back.
    const replaced = sole ? this.dropLayerOf(sole) : undefined;
    const layer = new BoundLayer(this.node, label, compute, sole, replaced?.values ?? NO_VALUES);
    this.layers = this.layers.concat(layer);
    // With no cursor, a builder called in an argument is put off, not built in the parent.
    withParent(null, () => layer.run());
    if (this.layers.length > MAX_CALLS) this.dropOldCalls(label);
  }

  /** Whether calls are being gathered for the node's binding, and take effect when their chain ends. */
  get isWaiting(): boolean {
    return this.binding?.isWaiting === true;
  }

  /** Adds a layer that the node's one binding works out. */
  addCall(call: CallLayer): void {
    if (this.binding && !this.isWaiting)
      return this.addBinding(call.name, call.sole, () => call.collect(this.node, call));
    if (call.sole) this.dropLayerOf(call.sole);
    this.layers = this.layers.concat(this.binding ? call : (this.binding = new NodeBinding(this.node, call)));
  }

  /** State styles and modifiers follow the pointer, so each has its own binding. They run with the node's too. */
  queueStyles(): void {
    for (const layer of this.layers) {
      if (layer instanceof BoundLayer && this.node.type.attributes[layer.label]?.replaces) enqueue(layer);
    }
  }

  /** What all the layers list under `key`, in source order. */
  all<Item>(key: Listing<Item>): Item[] {
    return this.layers.flatMap(({ values }) => listed(values, key));
  }

  /** The animation for a change in `changed`: the first `.animation()` after it, or else `animateTo`'s. */
  motionAfter(changed = this.computing): Motion | null {
    for (const layer of this.layers.slice(this.layers.indexOf(changed as Layer) + 1)) {
      // Its options may read the same state, and being the younger binding it has not run yet.
      if (layer instanceof BoundLayer && layer.queued && !layer.ranEarly && COVERS in layer.values) {
        layer.run();
        layer.ranEarly = true;
      }
      const isStale = isCall(layer) && this.binding?.queued && COVERS in layer.values;
      const values = isStale ? untracked(() => valuesOfCall(this.node, layer)) : layer.values;
      const cover = listed(values, COVERS).find(({ motion }) => motion);
      if (cover?.motion) return cover.motion;
    }
    return currentMotion();
  }

  dispose(): void {
    this.binding?.dispose();
    for (const layer of this.layers) if (layer instanceof BoundLayer) layer.dispose();
  }

  /** Keeps a node that is updated imperatively from gathering layers without end. */
  private dropLayerOf(name: string): Layer | undefined {
    const index = this.layers.findIndex((layer) => layer.sole === name);
    const dropped = index < 0 ? undefined : this.layers.splice(index, 1)[0];
    if (dropped instanceof BoundLayer) dropped.dispose();
    return dropped;
  }

  /** The same for shorthands and blocks. A later call may stop setting a value, so the latest few stay. */
  private dropOldCalls(label: string): void {
    const calls = this.layers.filter(
      (layer) => layer instanceof BoundLayer && layer.label === label,
    ) as BoundLayer[];
    const overridden = new Set<PropertyKey>([COVERS as symbol]);
    calls.reverse().forEach((layer, age) => {
      if (age >= MAX_CALLS && Reflect.ownKeys(layer.values).every((name) => overridden.has(name))) {
        layer.dispose();
        this.layers.splice(this.layers.indexOf(layer), 1);
      }
      for (const name in layer.values) overridden.add(name);
    });
  }

  update(layer: Layer, values: Values): void {
    const previous = layer.values;
    layer.values = values;
    for (const name in values) this.resolve(name, layer);
    for (const name in previous) if (!(name in values)) this.resolve(name, layer);
  }

  resolve(name: string, changed: Layer): void {
    let index = this.layers.length - 1;
    while (index >= 0 && !(name in this.layers[index].values)) index--;
    const motion = this.node.painting && this.motionFor(name, changed);
    this.node.changeProp(name, this.layers[index]?.values[name], motion);
  }

  private motionFor(name: string, changed: Layer): Motion | null {
    const { values } = changed;
    const cover = listed(values, COVERS).find(({ names, motion }) =>
      name in values ? names.includes(name) : motion,
    );
    return cover ? cover.motion : this.motionAfter(changed);
  }
}
