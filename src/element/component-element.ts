import { topLeftLayout } from '../layout/stack.ts';
import { buildInto, requireParent } from '../node/cursor.ts';
import { NodeType } from '../node/node-type.ts';
import type { TreeNode } from '../node/tree.ts';
import { bind } from '../state/binding.ts';
import { Live, OptionalLive, readFollowed } from '../state/live.ts';
import { membersOf } from '../state/members.ts';
import { AraratError, message } from '../values/report.ts';
import { commonAttributes } from '../view/common.ts';
import { ComponentNode } from '../view/component/component-node.ts';
import { construct, createView } from '../view/component/component.ts';
import { View } from '../view/component/view.ts';
import { readSurroundings } from '../view/host/surroundings.ts';
import { CONTROL_STYLES } from './control-styles.ts';
import { elementClass, register } from './element.ts';
import { LightChildren } from './light-children.ts';
import { describe, NodeBridge, type ElementDescription } from './node-bridge.ts';
import { pageFlowLayout } from './placement.ts';
import { booleanFromText, guessFromText, kebabCase } from './values.ts';

interface Field {
  /** The type of its default, which says how to read an attribute's text. */
  readonly type: string;
  readonly input: string | undefined;
}

interface ComponentDescription extends ElementDescription {
  readonly component: new () => View;
  readonly fields: ReadonlyMap<string, Field>;
}

const boxType = /* @__PURE__ */ new NodeType({
  name: 'Element',
  attributes: commonAttributes,
  layout: topLeftLayout,
  unnamed: true,
});

/** An element would stop working without these. A field of such a name keeps its default. */
const RESERVED = /^(style|id|children|className|hidden|slot|remove|render|update|renderRoot|properties)$/;

const isCallback = (name: string): boolean => /^on[A-Z]/.test(name);

/** Decorators describe a class only once it has an instance, and plain fields never do, so one is made. */
function fieldsOf(component: new () => View): Map<string, Field> {
  const unset = new OptionalLive(
    () => undefined,
    () => {},
  );
  const everything = new Proxy(
    {},
    { get: () => unset, getOwnPropertyDescriptor: () => ({ configurable: true }) },
  );
  const scratch = new ComponentNode(component.name, null, everything);
  const fields = new Map<string, Field>();
  scratch.guard(`reading the fields of ${component.name}`, () => {
    const view = construct(scratch, component);
    const members = membersOf(view);
    for (const name of [...Object.keys(view), ...members.keys()]) {
      const input = members.get(name)?.input;
      const isMethod = !Object.hasOwn(view, name) && input === undefined;
      if (input !== 'none' && !isMethod && !RESERVED.test(name))
        fields.set(name, { type: typeof Reflect.get(view, name), input });
    }
  });
  scratch.dispose();
  return fields;
}

class ComponentBridge extends NodeBridge<ComponentDescription> {
  private valueFor(name: string, { type }: Field): unknown {
    const value = readFollowed(this.signalOf(name).value);
    if (typeof value !== 'string' || type === 'string') return value;
    if (type === 'boolean') return booleanFromText(value);
    return value && guessFromText(value, `<${this.host.localName} ${kebabCase(name)}>`);
  }

  private propFor(name: string, field: Field): Live {
    const send = (type: string, detail: unknown): boolean =>
      this.host.dispatchEvent(new CustomEvent(kebabCase(type), { detail, bubbles: true, composed: true }));
    const callback = (...args: unknown[]): unknown => {
      send(name.slice(2), args.length > 1 ? args : args[0]);
      return (this.signalOf(name).peek() as ((...args: unknown[]) => unknown) | undefined)?.(...args);
    };
    if (isCallback(name)) return new Live(() => callback);
    return new OptionalLive(
      () => this.valueFor(name, field),
      (value) => {
        this.edited(name, value);
        send(`${name}Change`, value);
      },
    );
  }

  /** A component takes its children once, so it gets a box that they can come and go in. */
  private buildChildren(): void {
    const parent = requireParent(`<${this.host.localName}>`);
    const box = boxType.create(parent);
    box.box.algorithm = pageFlowLayout;
    parent.insert(box);
    this.lightChildren = new LightChildren(this.host, box, {});
  }

  /** A parent sets @State and plain fields only once, but an element's properties are expected to stay live. */
  private keepAssigning(node: TreeNode, view: View, name: string, field: Field): void {
    let first = true;
    const assign = (value: unknown): void => {
      if (!first) Reflect.set(view, name, value);
      first = false;
    };
    bind(node, `the ${name} property`, () => this.valueFor(name, field), assign);
  }

  protected override createTree(): TreeNode {
    const { component, fields } = this.description;
    const node = boxType.create(null);
    readSurroundings(node, this.host.shadowRoot as ShadowRoot, false);
    const slot = [...fields].findLast(
      ([name, { input }]) => input === 'builder' && !this.signalOf(name).peek(),
    )?.[0];
    const passed = [...fields].filter(([name]) => name !== slot);
    const props = Object.fromEntries(passed.map(([name, field]) => [name, this.propFor(name, field)]));
    buildInto(node, () => {
      const view = createView(component, props, slot ? () => this.buildChildren() : undefined);
      for (const [name, field] of passed) {
        if (view && field.input !== 'followed' && !isCallback(name))
          this.keepAssigning(node, view, name, field);
      }
    });
    return node;
  }
}

/**
 * Makes a custom element of a `@Component`, from ArkTS or TypeScript. Its fields become properties and
 * kebab-case attributes, a callback such as `onSave` also sends a `save` event, and the element's
 * children go to its last `@BuilderParam`. The component is constructed once here, to find its fields.
 */
export function defineElement<Component extends View>(
  tag: string,
  component: new () => Component,
): new () => HTMLElement & Partial<Omit<Component, keyof View>> {
  if (!(component?.prototype instanceof View)) {
    const reason = message(
      'element_component',
      'The second argument is not a component.',
      'Pass a @Component struct or class.',
    );
    throw new AraratError(reason, `defineElement('${tag}')`);
  }
  const fields = fieldsOf(component);
  const common = describe(boxType, { component, fields, inline: false, styles: CONTROL_STYLES });
  const properties = new Map([...common.properties].filter(([property]) => !fields.has(property)));
  const element = elementClass({ ...common, properties }, ComponentBridge);
  for (const name of fields.keys()) element.addProperty(name, kebabCase(name));
  register(tag, element);
  return element as never;
}
