import { signal, type Signal } from '@preact/signals-core';
import { applyAttribute, collect } from '../node/apply.ts';
import type { Values } from '../node/attribute.ts';
import { inDraw } from '../node/frame.ts';
import type { NodeType } from '../node/node-type.ts';
import { ArkNode } from '../node/node.ts';
import type { TreeNode } from '../node/tree.ts';
import { bind } from '../state/binding.ts';
import { isFollowed, Live, read, readFollowed } from '../state/live.ts';
import { ControlSize } from '../values/enums/controls.ts';
import { Visibility } from '../values/enums/layout.ts';
import { commonAttributes } from '../view/common.ts';
import { LightChildren } from './light-children.ts';
import type { MarkupSpan } from './markup.ts';
import { PageStyle } from './page-style.ts';
import { Placement } from './placement.ts';
import { eventsOf, propertiesOf, type ElementProperty } from './properties.ts';
import { warnOfStrays } from './strays.ts';
import { isThemable, resolveArguments, themedValues } from './theme.ts';
import { argumentsFrom, fromText } from './values.ts';

/** What an element adds to the declarations of its component. */
export interface ElementSpec {
  /** As the outermost element it stands in a line of text, not in a block. */
  readonly inline?: boolean;
  /** Though inline, it lets a flex or grid parent stretch it, as a native button does. */
  readonly stretches?: boolean;
  /** Further rules for its shadow root. */
  readonly styles?: string;
  /** The option that the element's text gives. */
  readonly text?: string;
  /** The component that wraps the text between its child elements. */
  readonly textSpan?: { readonly nodeType: NodeType };
  /** With `textSpan`, the node for inline markup. */
  readonly Markup?: typeof MarkupSpan;
}

export interface ElementDescription extends ElementSpec {
  readonly type: NodeType;
  readonly properties: ReadonlyMap<string, ElementProperty>;
  readonly events: ReadonlyMap<string, string>;
}

export function describe<Spec extends ElementSpec>(type: NodeType, spec: Spec): ElementDescription & Spec {
  return { ...spec, type, properties: propertiesOf(type), events: eventsOf(type) };
}

/** A control's own events bubble, as a native one's do. */
const BUBBLING = ['change', 'enter'];

/**
 * All that an element knows and does. It is kept off the element, where any name may be one of a
 * component's properties. The node lives while the element is in a document; the values live on.
 */
export class NodeBridge<Description extends ElementDescription = ElementDescription> {
  readonly internals: ElementInternals;
  /** Set on an element that only shows a node which an app has built. */
  adopted = false;
  lightChildren: LightChildren | undefined;
  readonly pageStyle: PageStyle;
  protected placement: Placement | undefined;
  /** Whether the last change to a value was the user's. */
  protected editedByUser = false;
  private readonly signals = new Map<string, Signal<unknown>>();
  /** The properties that have been set, in that order. */
  private readonly assigned = new Set<string>();
  private readonly heard = new Set<string>();

  constructor(
    readonly host: HTMLElement,
    readonly description: Description,
  ) {
    this.internals = host.attachInternals();
    this.pageStyle = new PageStyle(host);
  }

  protected get node(): ArkNode | undefined {
    return this.placement?.tree instanceof ArkNode ? this.placement.tree : undefined;
  }

  /** Names that start with `@` hold the element's own state, such as its `hidden` attribute. */
  signalOf(property: string): Signal<unknown> {
    let held = this.signals.get(property);
    if (!held) this.signals.set(property, (held = signal<unknown>(undefined)));
    return held;
  }

  write(property: string, value: unknown): void {
    const held = this.signalOf(property);
    if (!Object.is(held.peek(), value)) this.editedByUser = false;
    held.value = value;
    if (this.assigned.has(property) || !this.description.properties.has(property)) return;
    this.assigned.add(property);
    if (this.node) this.bindProperties(this.node, [property]);
  }

  /** A property's value as an argument: signals read, and text converted. */
  argumentOf(property: string): unknown {
    const { attribute, declared } = this.description.properties.get(property) as ElementProperty;
    const value = (declared.takesFunction ? readFollowed : read)(this.signalOf(property).value);
    if (value !== undefined && declared.load) return void declared.load();
    return typeof value === 'string'
      ? fromText(value, declared, `<${this.host.localName} ${attribute}>`)
      : value;
  }

  /** Events such as `area-change` cost work in every frame, so they start with their first listener. */
  listenedTo(type: string): void {
    if (!this.description.events.has(type) || this.heard.has(type)) return;
    this.heard.add(type);
    if (this.node) this.forward(this.node, type);
  }

  /** The element is in a document. `parent` is its parent's bridge, if it has one. */
  connected(parent: NodeBridge | undefined): void {
    const around = parent && !parent.adopted && parent.place() && parent.lightChildren ? parent : undefined;
    this.pageStyle.parent.value = around?.pageStyle;
    if (around) around.lightChildren?.changed();
    else this.place().standAlone();
    // Any other takes its parent's theme, which saves a long list a probe for each item.
    if (!around || isThemable(this.description.type) || this.host.hasAttribute('dir'))
      this.pageStyle.watchTheme();
    else inDraw(this.pageStyle.read);
    inDraw(() => this.placement && warnOfStrays(this.host, this.takesChildren));
  }

  protected get takesChildren(): boolean {
    return this.lightChildren !== undefined;
  }

  removed(): void {
    this.placement?.dispose();
    this.placement = this.lightChildren = undefined;
  }

  place(): Placement {
    if (this.placement) return this.placement;
    const tree = this.createTree();
    this.placement = new Placement(this.host, this.internals.states, tree, () => this.pageStyle.theme.rtl);
    if (tree instanceof ArkNode) this.connectNode(tree);
    return this.placement;
  }

  /** The user changed a value, such as a field's text. */
  protected edited(property: string, value: unknown): void {
    const source = this.signalOf(property).peek();
    if (source instanceof Live) source.set?.(value);
    else if (!isFollowed(source) && typeof source !== 'function') this.write(property, value);
    this.editedByUser = true;
  }

  /** Whether a `change` that the node reports is passed on as a DOM event. */
  protected reportsChange(_args: readonly unknown[]): boolean {
    return true;
  }

  /** What the element's own state sets, over any property. */
  protected overrides(): Values {
    const [id, hidden, label] = ['@id', '@hidden', '@aria-label'].map((name) => this.signalOf(name).value);
    return {
      ...(id ? { id } : undefined),
      ...(hidden === undefined ? undefined : { visibility: Visibility.None }),
      ...(label ? { accessibilityText: label } : undefined),
    };
  }

  protected createTree(): TreeNode {
    const { type, text, textSpan, Markup } = this.description;
    const node = type.create(null);
    if (!text && !(type.spec as { children?: unknown }).children) return node;
    const content = signal<string | undefined>(undefined);
    this.lightChildren = new LightChildren(this.host, node, {
      setText: text ? (value) => (content.value = value) : undefined,
      Markup,
      textNode:
        textSpan &&
        ((value, owner) => {
          const span = textSpan.nodeType.create(owner);
          span.store('content', value);
          return span;
        }),
    });
    if (text)
      node.cascade.addBinding('the text', '@text', () => (content.value ? { [text]: content.value } : {}));
    return node;
  }

  protected connectNode(node: ArkNode): void {
    const { type, inline = false, stretches, properties, events } = this.description;
    const placement = this.placement as Placement;
    if (isThemable(type)) {
      const isSmall = (): boolean =>
        properties.has('controlSize') && this.argumentOf('controlSize') === ControlSize.SMALL;
      node.cascade.addBinding('the theme', '@theme', () =>
        themedValues(node, this.pageStyle.theme, isSmall()),
      );
    }
    this.bindProperties(node, [...this.assigned]);
    for (const [property, { name, declared }] of properties) {
      if (name in commonAttributes && !(name in type.options)) continue;
      node.writeBackTo(declared.storedAs ?? name, (value) => this.edited(property, value));
    }
    for (const [event, name] of events) {
      if (this.heard.has(event) || !(name in commonAttributes)) this.forward(node, event);
    }
    placement.setState('inline', inline);
    placement.setState('rigid', inline && !stretches);
    placement.setState('span', type.spec.inline === true);
    if (properties.has('width')) {
      const isFixed = (): boolean =>
        !/%|matchParent|undefined/.test(String(JSON.stringify(this.argumentOf('width'))));
      bind(node, 'the width property', isFixed, (fixed) => placement.setState('sized', fixed));
    }
    node.ensurePainting().element.part.add('box');
    inDraw(() => node.control?.part.add('control'));
  }

  /** HTML attributes have no order, so state styles and modifiers are always put last, where they win. */
  private bindProperties(node: ArkNode, added: readonly string[]): void {
    const { properties } = this.description;
    const isBlock = (property: string): boolean => properties.get(property)?.declared.kind === 'block';
    for (const property of [
      ...added.filter((each) => !isBlock(each)),
      ...[...this.assigned].filter(isBlock),
    ]) {
      const { name, declared } = properties.get(property) as ElementProperty;
      node.cascade.addBinding(`the ${property} property`, `.${property}`, () => {
        const argument = this.argumentOf(property);
        if (argument === undefined) return {};
        const args = resolveArguments(name, declared, argumentsFrom(argument, declared), this.pageStyle);
        // Wrapped, so that a function which a signal held is not run again as an expression.
        return collect(
          node,
          name,
          declared,
          args.map((each) => new Live(() => each)),
          {},
        );
      });
    }
    node.cascade.addBinding('the element', '@element', () => this.overrides());
  }

  private forward(node: ArkNode, type: string): void {
    const name = this.description.events.get(type) as string;
    const { load } = node.type.attributes[name];
    if (load) return void load().then(() => node.disposed || this.forward(node, type));
    const handler = (...args: unknown[]): true | undefined => {
      if (type === 'change' && !this.reportsChange(args)) return undefined;
      const bubbles = BUBBLING.includes(type);
      const detail = args.length > 1 ? args : args[0];
      const event = new CustomEvent(type, {
        detail,
        bubbles,
        composed: bubbles,
        cancelable: type === 'key-event',
      });
      return this.host.dispatchEvent(event) ? undefined : true;
    };
    applyAttribute(
      node,
      name,
      node.type.attributes[name],
      name === 'onVisibleAreaChange' ? [[0, 1], handler] : [handler],
    );
  }
}
