// `contentModifier`: an app's own content in place of a control's look, which drives the control's state.
import { untracked, type Signal } from '@preact/signals-core';
import { innerConstraint } from '../../layout/box-model.ts';
import type { LayoutAlgorithm } from '../../layout/box.ts';
import { hug, insetSum, X, Y } from '../../layout/constraint.ts';
import { boxLayout } from '../../layout/stack.ts';
import { attribute, type Attribute, type Values } from '../../node/attribute.ts';
import { observeFrames, requestFrame, stopObservingFrames, type TreeObserver } from '../../node/frame.ts';
import { UNSET } from '../../node/initial.ts';
import { baseEvent, coordinates } from '../../node/input/events.ts';
import { clicks } from '../../node/input/pointer.ts';
import type { ArkNode } from '../../node/node.ts';
import { SlotNode } from '../../node/slot.ts';
import { addStyles, theme } from '../../node/stylesheet.ts';
import { bind } from '../../state/binding.ts';
import { signal } from '../../state/signal.ts';
import { isIn } from '../../style/states.ts';
import { message, warn } from '../../values/report.ts';
import { keep } from '../../values/takes.ts';
import type { WrappedBuilder } from '../../view/component/builder.ts';
import { afterChain } from '../../view/scope.ts';

/** Gives a control content of its own. The builder runs once, and what it reads of the configuration is state. */
export interface ContentModifier<T> {
  applyContent(): WrappedBuilder<[T]>;
}

export interface CommonConfiguration<T> {
  readonly enabled: boolean;
  readonly contentModifier: ContentModifier<T>;
}

export interface ButtonConfiguration extends CommonConfiguration<ButtonConfiguration> {
  readonly label: string;
  readonly pressed: boolean;
  /** Calls the Button's `onClick`, as for a click at this point in it. */
  triggerClick(xPos: number, yPos: number): void;
}

/** What a control adds to the common configuration. */
export type OwnConfiguration<T> = Omit<T, keyof CommonConfiguration<T>>;

type Modifier = ContentModifier<object>;
type Control = ArkNode<{ contentModifier?: Modifier; label?: string }> & { readonly configuration?: object };

// The control's own elements stay for the keyboard and for screen readers.
const CSS = `
.ark[data-content]{appearance:none;background-color:#0000!important;font:inherit;text-align:start}
.ark[data-content][data-content]{opacity:1;border-radius:0;cursor:auto;&::before,&::after{content:none}}
[data-content]>:not([data-custom],.ark-region){position:absolute;opacity:0;pointer-events:none;max-width:100%}
[data-content]:has(>:not([data-custom]) :focus-visible){outline:2px solid ${theme.brand};outline-offset:1px}`;

const noBuilder = /* @__PURE__ */ message(
  'content_builder',
  "A content modifier's applyContent() gave no wrapped builder, so the control keeps its own look.",
  'Return wrapBuilder(builder).',
);

/** It is here so that a lone button does not download it. */
function buttonConfiguration(node: Control): OwnConfiguration<ButtonConfiguration> {
  return {
    label: node.props.label ?? '',
    pressed: isIn(node, 'pressed'),
    triggerClick(x, y) {
      const { left = 0, top = 0 } = node.element?.getBoundingClientRect() ?? {};
      const click = new PointerEvent('click', { clientX: left + x, clientY: top + y, pointerType: 'touch' });
      node.dispatch('onClick', [
        { ...baseEvent(node, click), ...coordinates(node, click), preventDefault() {} },
      ]);
    },
  };
}

class CustomContent implements TreeObserver {
  private readonly slot: SlotNode;
  private readonly usualLayout: LayoutAlgorithm;
  private readonly values = new Map<string, Signal<unknown>>();
  private readonly configuration: Values = {};
  private readonly listening = new AbortController();
  private builder: unknown;

  constructor(private readonly node: Control) {
    const usual = (this.usualLayout = node.box.algorithm);
    const slot = (this.slot = new SlotNode(node));
    // As on a device, the control is a plain box around its content.
    node.box.algorithm = {
      measure(box, own) {
        const { frame } = box;
        // A Button drops its label as it is measured with a child.
        usual.measure(box, own);
        box.frame = frame;
        box.shown = [slot.box];
        slot.box.measure(innerConstraint(own, frame), box);
        box.setSize(
          hug(own[X], slot.box.width + insetSum(frame, X)),
          hug(own[Y], slot.box.height + insetSum(frame, Y)),
        );
      },
      place: boxLayout.place,
    };
    node.withElement(this.dress);
    slot.withElement((element) => element.toggleAttribute('data-custom', true));
    slot.onDispose(() => stopObservingFrames(this));
    observeFrames(this);
    if (!node.configuration) bind(slot, 'contentModifier', () => isIn(node, 'pressed'), requestFrame);
  }

  /** Without its class, none of the control's rules reach the content. */
  private readonly dress = (element: HTMLElement): void => {
    if (this.slot.disposed) return;
    addStyles(CSS);
    element.classList.remove(`ark-${this.node.type.slug}`);
    element.toggleAttribute('data-content', true);
    if (this.node.configuration) return;
    // A Button's onClick answers to `triggerClick` and to the keyboard, and not to the pointer.
    const { signal } = this.listening;
    element.addEventListener(
      'click',
      (event) => event.target === element && event.detail > 0 && clicks.stop(event),
      { signal, capture: true },
    );
    this.slot.withElement((inner) => inner.addEventListener('click', (event) => clicks.stop(event)));
  };

  private read(): Values {
    const { node } = this;
    const own = node.configuration ?? buttonConfiguration(node);
    return { ...own, enabled: node.isEnabled, contentModifier: node.props.contentModifier };
  }

  private define(name: string, value: unknown): void {
    if (typeof value === 'function') {
      this.configuration[name] = (...args: unknown[]): void => {
        if (!this.node.isEnabled || this.slot.disposed) return;
        value(...args);
        this.beforeLayout();
      };
    } else {
      const state = signal(value, { name: `the control's ${name}` });
      this.values.set(name, state);
      Object.defineProperty(this.configuration, name, { enumerable: true, get: () => state.value });
    }
  }

  /** A control's state changes in many ways, and each of them asks for a frame. */
  beforeLayout(): void {
    for (const [name, value] of Object.entries(untracked(() => this.read()))) {
      const state = this.values.get(name);
      if (state && !Object.is(state.peek(), value)) state.value = value;
      else if (!(name in this.configuration)) this.define(name, value);
    }
  }

  afterPaint(): void {}

  show(builder: (configuration: object) => void): void {
    this.beforeLayout();
    if (builder === this.builder) return;
    this.builder = builder;
    this.slot.show(() => builder(this.configuration));
  }

  remove(): void {
    const { node, slot } = this;
    this.listening.abort();
    node.box.algorithm = this.usualLayout;
    node.box.shown = [];
    node.remove(slot);
    slot.dispose();
    node.element?.classList.add(`ark-${node.type.slug}`);
    node.element?.removeAttribute('data-content');
  }
}

const contents = /* @__PURE__ */ new WeakMap<ArkNode, CustomContent>();

function showContent(node: Control): void {
  const modifier = node.props.contentModifier;
  const builder = modifier && node.guard('applyContent()', () => modifier.applyContent())?.builder;
  if (typeof builder === 'function') {
    if (!contents.has(node)) contents.set(node, new CustomContent(node));
    return contents.get(node)?.show(builder);
  }
  if (modifier) warn(noBuilder, node.path);
  contents.get(node)?.remove();
  contents.delete(node);
}

export interface ContentAttributes<T> {
  /** Shows an app's own content in place of the control's look. The pointer then goes to that content alone. */
  readonly contentModifier: Attribute<
    [modifier: ContentModifier<T> | undefined],
    ContentModifier<T> | undefined
  >;
}

/** A control spreads this into its table, as `ContentAttributes` of its configuration. */
export const contentAttributes: object = {
  contentModifier: /* @__PURE__ */ attribute(keep<Modifier>, UNSET, {
    // The content is built once the chain has ended, and so starts with the control's whole state.
    changed: (node: Control) => afterChain(node, () => showContent(node)),
  }),
};
