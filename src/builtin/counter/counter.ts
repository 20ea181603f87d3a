import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { hug, insetSum, within, X, Y, type Constraint } from '../../layout/constraint.ts';
import { placeAligned } from '../../layout/stack.ts';
import { attribute, CONTENT, event, type PropsOf } from '../../node/attribute.ts';
import { interactionAttributes } from '../../node/attributes/interaction.ts';
import { paintSemantics } from '../../node/input/semantics.ts';
import { inEffect } from '../../node/initial.ts';
import { ArkNode } from '../../node/node.ts';
import { theme } from '../../node/stylesheet.ts';
import { Alignment } from '../../values/enums/layout.ts';
import { parseBoolean } from '../../values/parse.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type Children } from '../define.ts';
import { addButton, addIcon, ICON_BUTTON_CSS } from '../shared/icon-button.ts';
import { addElement, placeElement } from '../shared/inner-elements.ts';

const attributes = {
  /** Whether the plus can be pressed. */
  enableInc: attribute(parseBoolean, true, CONTENT),
  /** Whether the minus can be pressed. */
  enableDec: attribute(parseBoolean, true, CONTENT),
  /** The plus was pressed. */
  onInc: event<() => void>(),
  /** The minus was pressed. */
  onDec: event<() => void>(),
};

const [WIDTH, HEIGHT] = [100, 32];

class CounterNode extends ArkNode<PropsOf<typeof attributes>> implements LayoutAlgorithm {
  private buttons: HTMLButtonElement[] = [];
  private middle: HTMLElement | null = null;

  override get container(): HTMLElement | null {
    return this.middle;
  }

  private get buttonWidth(): number {
    return Math.min(this.box.inner(Y), (this.box.inner(X) * HEIGHT) / WIDTH);
  }

  measure(box: Box, own: Constraint): void {
    box.setSize(
      hug(own[X], WIDTH + insetSum(box.padding, X)),
      hug(own[Y], HEIGHT + insetSum(box.padding, Y)),
    );
    box.shown = box.visibleChildren();
    for (const child of box.shown)
      child.measure([within(box.inner(X) - 2 * this.buttonWidth), within(box.inner(Y))], box);
  }

  place(box: Box): void {
    for (const child of box.shown) placeAligned(box, child, Alignment.Center, -Infinity);
  }

  override createElement(): HTMLElement {
    const element = super.createElement();
    const add = (name: 'onDec' | 'onInc', label: string, path: string): void => {
      const button = addButton(element, 'counter-step', () => void this.emit(name));
      button.ariaLabel = label;
      addIcon(button, { path });
      this.buttons.push(button);
    };
    add('onDec', 'Decrease', 'M5 12h14');
    this.middle = addElement(element, 'div', 'counter-value');
    this.middle.ariaLive = 'polite';
    add('onInc', 'Increase', 'M5 12h14M12 5v14');
    return element;
  }

  override paintContent(element: HTMLElement): void {
    const { box, buttonWidth } = this;
    element.dir = box.rtl ? 'rtl' : 'ltr';
    this.buttons.forEach((button, index) => {
      const isLeft = (index === 0) !== box.rtl;
      const x = box.frame.left + (isLeft ? 0 : box.inner(X) - buttonWidth);
      placeElement(button, box, [x, box.frame.top, buttonWidth, box.inner(Y)]);
    });
    this.paintButtons();
  }

  paintButtons(): void {
    const { enableDec, enableInc } = inEffect(this);
    const [minus, plus] = this.buttons;
    minus.disabled = !(this.isEnabled && enableDec);
    plus.disabled = !(this.isEnabled && enableInc);
  }
}

/** It is painted when a parent's `enabled` changes too. */
function paintEnabled(node: CounterNode): void {
  paintSemantics(node);
  node.paintButtons();
}

const CSS = `${ICON_BUTTON_CSS}
.ark-counter{border-radius:4px}
.ark-counter::before{content:'';position:absolute;inset:0;border:1px solid ${theme.divider};border-radius:inherit;pointer-events:none}
.ark-counter-step{border-inline-end:1px solid ${theme.divider}}
.ark-counter-value~.ark-counter-step{border-inline:1px solid ${theme.divider};border-inline-end:0}
.ark-counter-step:enabled:is(:hover,:active){background:${theme.field}}
.ark-counter-step>.ark-icon{width:16px;height:16px;stroke-width:2}`;

export interface CounterAttribute extends ComponentMethods<typeof attributes, CounterAttribute> {}

/** A minus and a plus, on either side of its child. The app keeps the number. */
export const Counter = defineComponent<(value?: Children) => CounterAttribute>({
  name: 'Counter',
  attributes: { ...attributes, enabled: { ...interactionAttributes.enabled, paint: paintEnabled } },
  initials: { borderRadius: 4 },
  node: CounterNode,
  children: true,
  role: 'group',
  css: CSS,
});
