import { Binding } from '../state/binding.ts';
import type { Values } from './attribute.ts';
import { withParent } from './cursor.ts';
import type { ArkNode } from './node.ts';

interface Layer {
  /** The attribute that this layer alone sets, so that a later call of it makes the layer dead. */
  readonly sole: string | undefined;
  values: Values;
  /** Null for a run of constant attributes. */
  binding: Binding<Values> | null;
}

const NO_VALUES: Values = {};

/**
 * A node's attribute calls in source order; for each value the last one wins. Bindings and style
 * blocks each have a layer, so one can change without overriding what was chained after it, and a
 * value that a block stops setting falls back. Nodes with constant attributes alone need no cascade.
 */
export class Cascade {
  private readonly layers: Layer[] = [];

  constructor(private readonly node: ArkNode) {
    const values = { ...node.props };
    if (Object.keys(values).length > 0) this.layers.push({ sole: undefined, values, binding: null });
  }

  /** Records a constant that comes after every layer so far. */
  addConstant(name: string, value: unknown): void {
    this.dropLayerOf(name);
    const last = this.layers.at(-1);
    if (last && !last.binding) last.values[name] = value;
    else this.layers.push({ sole: undefined, values: { [name]: value }, binding: null });
  }

  /** Adds a layer whose values are worked out again when the state that `compute` reads changes. */
  addBinding(label: string, sole: string | undefined, compute: () => Values): void {
    if (sole) this.dropLayerOf(sole);
    const layer: Layer = { sole, values: NO_VALUES, binding: null };
    this.layers.push(layer);
    layer.binding = new Binding(this.node, label, compute, (values) => this.update(layer, values));
    // With no cursor, a builder called in an argument is put off, not built in the parent.
    withParent(null, () => layer.binding?.run());
  }

  dispose(): void {
    for (const layer of this.layers) layer.binding?.dispose();
  }

  /** Keeps a node that is updated imperatively from gathering layers without end. */
  private dropLayerOf(name: string): void {
    const index = this.layers.findIndex((layer) => layer.sole === name);
    if (index >= 0) this.layers.splice(index, 1)[0].binding?.dispose();
  }

  private update(layer: Layer, values: Values): void {
    const previous = layer.values;
    layer.values = values;
    for (const name in values) this.resolve(name);
    for (const name in previous) if (!(name in values)) this.resolve(name);
  }

  private resolve(name: string): void {
    let index = this.layers.length - 1;
    while (index >= 0 && !(name in this.layers[index].values)) index--;
    this.node.setProp(name, this.layers[index]?.values[name]);
  }
}
