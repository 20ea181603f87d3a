import { addInsets } from '../../layout/box-model.ts';
import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { hug, X, Y, type Constraint } from '../../layout/constraint.ts';
import { boxLayout } from '../../layout/stack.ts';
import {
  attribute,
  CONTENT,
  css,
  event,
  MEASURE,
  shorthand,
  type PropsOf,
  type Values,
} from '../../node/attribute.ts';
import type { Margin } from '../../node/attributes/layout.ts';
import { inEffect, initialValue, UNSET } from '../../node/initial.ts';
import { consumeClicks, operates } from '../../node/input/pointer.ts';
import { setAttribute } from '../../node/input/semantics.ts';
import { ArkNode } from '../../node/node.ts';
import { BRAND_TINT, theme } from '../../node/stylesheet.ts';
import { Color, parseColor } from '../../values/color.ts';
import { ToggleType } from '../../values/enums/controls.ts';
import { parsePixels } from '../../values/length.ts';
import { parseBoolean } from '../../values/parse.ts';
import { warnUnsupported } from '../../values/report.ts';
import { enumOf, fromFields } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type Container, type OptionsOf } from '../define.ts';
import {
  contentAttributes,
  type CommonConfiguration,
  type ContentAttributes,
  type OwnConfiguration,
} from '../shared/content-modifier.ts';

const parseSwitchStyle = fromFields(
  {
    pointRadius: parsePixels,
    unselectedColor: parseColor,
    pointColor: parseColor,
    trackBorderRadius: parsePixels,
  },
  ({ pointRadius, unselectedColor, pointColor, trackBorderRadius }): Values => ({
    switchLook: {
      '--off': unselectedColor,
      '--point-radius': pointRadius,
      '--track-radius': trackBorderRadius,
    },
    ...(pointColor && { switchPointColor: pointColor }),
  }),
);

const isButton = ({ props }: ArkNode<{ type?: ToggleType }>): boolean => props.type === ToggleType.Button;

function usualMargin(node: ArkNode<{ type?: ToggleType }>): Margin {
  const ends = node.props.type === ToggleType.Switch ? 2 : 4;
  return isButton(node) ? {} : { top: ends, right: 4, bottom: ends, left: 4 };
}

const options = {
  /** A checkbox, a switch, or a button that stays pressed. */
  type: attribute(enumOf(ToggleType), ToggleType.Checkbox, MEASURE),
  /** Whether it is on. It takes `$$`. */
  isOn: attribute(parseBoolean, false, CONTENT),
};

export interface ToggleConfiguration extends CommonConfiguration<ToggleConfiguration> {
  readonly isOn: boolean;
  triggerChange(isOn: boolean): void;
}

const attributes = {
  ...(contentAttributes as ContentAttributes<ToggleConfiguration>),
  /** It was switched, by the user or through `isOn`. */
  onChange: event<(isOn: boolean) => void>(),
  /** The colour when it is on. */
  selectedColor: attribute(
    parseColor,
    (node: ArkNode) => (isButton(node) ? BRAND_TINT : theme.brand),
    css('--on'),
  ),
  /** The colour of a switch's knob. */
  switchPointColor: attribute(parseColor, Color.White, css('--point')),
  /** The knob and track of a switch. */
  switchStyle: shorthand(parseSwitchStyle),
};

type Props = PropsOf<typeof options & typeof attributes> & {
  switchLook?: Record<string, string | undefined>;
};

const BUTTON_PADDING = { top: 0, right: 8, bottom: 0, left: 8 };

class ToggleNode extends ArkNode<Props> implements LayoutAlgorithm {
  private reported: boolean | undefined;

  override get isNativeControl(): boolean {
    return true;
  }

  protected override propChanged(name: string): void {
    if (name === 'switchLook') this.invalidateContent();
    else if (name === 'isOn') this.reportChange();
    else if (name === 'type') this.setDefaultMargin();
  }

  get configuration(): OwnConfiguration<ToggleConfiguration> {
    return { isOn: this.props.isOn ?? false, triggerChange: (isOn) => this.switchTo(isOn) };
  }

  private switchTo(isOn: boolean): void {
    if (isOn === (this.props.isOn ?? false)) return;
    this.reported = isOn;
    this.commit('isOn', isOn);
    this.emit('onChange', isOn);
  }

  private setDefaultMargin(): void {
    if (!this.props.margin && !isButton(this)) this.setConstant('margin', initialValue(this, 'margin'));
  }

  /** The value that it was created with is no change. */
  private reportChange(): void {
    const isOn = this.props.isOn ?? false;
    if (this.reported === undefined || this.reported === isOn) return;
    this.reported = isOn;
    this.emit('onChange', isOn);
  }

  measure(box: Box, own: Constraint): void {
    const { type, padding } = this.props;
    if (type === ToggleType.Button) {
      if (!padding) box.frame = addInsets(BUTTON_PADDING, box.border);
      boxLayout.measure(box, own);
      return box.setSize(box.width, hug(own[Y], Math.max(28, box.height)));
    }
    if (padding && !this.props.contentModifier && Object.values(box.padding).some(Boolean))
      warnUnsupported('Toggle.padding', this.path);
    // One side alone gives the other, in the default proportions.
    const ratio = type === ToggleType.Switch ? 1.8 : 1;
    const height = own[Y].selfIdeal ?? (own[X].selfIdeal === undefined ? 20 : own[X].selfIdeal / ratio);
    box.shown = [];
    box.setSize(hug(own[X], height * ratio), hug(own[Y], height));
  }

  place(box: Box): void {
    boxLayout.place?.(box);
  }

  override createElement(): HTMLElement {
    const element = Object.assign(document.createElement('button'), { type: 'button' });
    element.addEventListener('click', (event) => operates(event, this) && this.switchTo(!this.props.isOn));
    consumeClicks(element);
    return element;
  }

  override paintContent(element: HTMLElement): void {
    const { type, isOn } = inEffect(this);
    const { switchLook = {} } = this.props;
    const pressable = isButton(this);
    this.reported = isOn;
    element.dir = this.box.rtl ? 'rtl' : 'ltr';
    setAttribute(element, 'role', pressable ? undefined : ToggleType[type].toLowerCase());
    setAttribute(element, 'aria-checked', pressable ? undefined : isOn);
    setAttribute(element, 'aria-pressed', pressable ? isOn : undefined);
    element.style.setProperty('--size', `${Math.min(this.box.width, this.box.height)}px`);
    for (const [name, value] of Object.entries(switchLook)) element.style.setProperty(name, value ?? '');
  }
}

const CSS = `
.ark-toggle{--on:${theme.brand};--off:${theme.track};appearance:none;background-color:#0000;cursor:pointer;
  border-radius:var(--track-radius,9999px);transition:background-color .2s}
.ark-toggle:disabled{opacity:.4;cursor:default}
.ark-toggle[role]::after{content:"";position:absolute;top:50%;translate:0 -50%}
.ark-toggle[role=switch],.ark-toggle[aria-pressed]{background-color:var(--off)}
.ark-toggle[role=switch]::after{--knob:calc(2*var(--point-radius,var(--size)/2 - 2px));--gap:calc((var(--size) - var(--knob))/2);
  inset-inline-start:var(--gap);width:var(--knob);height:var(--knob);border-radius:50%;background:var(--point,#fff);
  box-shadow:0 1px 2px #0003;transition:inset-inline-start .2s}
.ark-toggle[role=switch][aria-checked=true]::after{inset-inline-start:calc(100% - var(--knob) - var(--gap))}
.ark-toggle[role=checkbox][aria-checked=false]{box-shadow:inset 0 0 0 1px ${theme.hint}}
.ark-toggle[role=checkbox][aria-checked=true]::after{left:32%;top:47%;width:38%;height:20%;translate:-4% -65%;
  border:solid #fff;border-width:0 0 calc(var(--size)/11) calc(var(--size)/11);rotate:-45deg}
.ark-toggle[role][aria-checked=true]{background-color:var(--on)!important}
.ark-toggle[aria-pressed]{--on:${BRAND_TINT}}
.ark-toggle[aria-pressed=true]{background-color:var(--on)!important}
@media(prefers-reduced-motion){.ark-toggle,.ark-toggle::after{transition:none!important}}`;

export interface ToggleAttribute extends ComponentMethods<typeof attributes, ToggleAttribute> {}

/** A checkbox, a switch or a state button. Name it with `accessibilityText`. */
export const Toggle = defineComponent<Container<OptionsOf<typeof options>, ToggleAttribute>>({
  name: 'Toggle',
  options,
  attributes,
  initials: {
    margin: usualMargin,
    padding: (node: ArkNode) => (isButton(node) ? BUTTON_PADDING : 0),
    borderRadius: UNSET,
    backgroundColor: (node: ToggleNode) =>
      inEffect(node).type === ToggleType.Checkbox ? Color.Transparent : theme.track,
  },
  node: ToggleNode,
  selectedBy: 'isOn',
  children: true,
  css: CSS,
});
