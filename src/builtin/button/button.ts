import { addInsets, innerConstraint } from '../../layout/box-model.ts';
import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { hug, insetSum, NO_INSETS, X, Y, type Constraint, type Insets } from '../../layout/constraint.ts';
import { boxLayout } from '../../layout/stack.ts';
import { attribute, CONTENT, MEASURE, shorthand, type PropsOf, type Values } from '../../node/attribute.ts';
import { inEffect, sinceApi } from '../../node/initial.ts';
import { setAttribute } from '../../node/input/semantics.ts';
import { nodeOfBox } from '../../node/painting.ts';
import { theme } from '../../node/stylesheet.ts';
import type { Reactive } from '../../state/live.ts';
import { fitText, type AdaptiveStyle } from '../../text/fit.ts';
import { NO_TEXT } from '../../text/paragraph.ts';
import { TEXT_RESET } from '../../text/style.ts';
import { Color } from '../../values/color.ts';
import { ButtonRole, ButtonStyleMode, ButtonType, ControlSize } from '../../values/enums/controls.ts';
import { parseButtonType, parseControlSize } from '../../values/enums/renumbered.ts';
import { FontWeight, TextHeightAdaptivePolicy, TextOverflow } from '../../values/enums/text.ts';
import { parseNonNegativeVp, toVp } from '../../values/length.ts';
import { parseBoolean, parseNonNegativeNumber, parseText } from '../../values/parse.ts';
import type { ResourceStr } from '../../values/resource.ts';
import { enumOf, fromFields, like, orElse, partOfEnum, type InputOf } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type Children, type OptionsOf } from '../define.ts';
import {
  contentAttributes,
  type ButtonConfiguration,
  type ContentAttributes,
} from '../shared/content-modifier.ts';
import { fontAttributes, parseFont, type Font } from '../text/font-attributes.ts';
import { LabelNode } from '../text/label-node.ts';

const parseLabelStyle = fromFields(
  {
    overflow: orElse(partOfEnum('TextOverflow', TextOverflow, { MARQUEE: 'Clip' }), TextOverflow.Ellipsis),
    maxLines: orElse(parseNonNegativeNumber, 1),
    minFontSize: parseNonNegativeVp,
    maxFontSize: parseNonNegativeVp,
    heightAdaptivePolicy: enumOf(TextHeightAdaptivePolicy),
    font: like([parseFont], (font: Font | undefined) => font && parseFont(font)),
  },
  ({ font, overflow, maxLines, ...fitting }): Values => ({
    ...font,
    labelLines: { ...fitting, textOverflow: overflow, maxLines: maxLines || 1 },
  }),
);

export interface LabelStyle extends InputOf<typeof parseLabelStyle> {}

const shared = {
  /** The shape. A Capsule or Circle ignores `borderRadius`. */
  type: attribute(parseButtonType, sinceApi(18, ButtonType.ROUNDED_RECTANGLE, ButtonType.Capsule), MEASURE),
  /** Whether the button darkens while it is pressed. */
  stateEffect: attribute(parseBoolean, true, CONTENT),
  /** How much the button stands out.  */
  buttonStyle: attribute(enumOf(ButtonStyleMode), ButtonStyleMode.EMPHASIZED, CONTENT),
  /** SMALL is 28 high, and NORMAL 40. */
  controlSize: attribute(parseControlSize, ControlSize.NORMAL, MEASURE),
  /** ERROR marks a destructive action. */
  role: attribute(enumOf(ButtonRole), ButtonRole.NORMAL, CONTENT),
};

const options = {
  /** The text on the button. */
  label: attribute(parseText, '', MEASURE),
  ...shared,
};

const attributes = {
  ...(contentAttributes as ContentAttributes<ButtonConfiguration>),
  ...shared,
  ...fontAttributes,
  /** How the label wraps and shrinks. */
  labelStyle: shorthand(parseLabelStyle),
};

type Props = PropsOf<typeof options & typeof attributes> & { labelLines?: AdaptiveStyle };

const NORMAL = { height: 40, radius: 20, fontSize: 16, padding: { top: 4, right: 16, bottom: 4, left: 16 } };
const SMALL = { height: 28, radius: 14, fontSize: 12, padding: { top: 4, right: 8, bottom: 4, left: 8 } };
const SMALLEST_FONT = 9;

const metricsOf = ({ props }: ButtonNode): typeof NORMAL =>
  props.controlSize === ControlSize.SMALL ? SMALL : NORMAL;
const accentOf = ({ props }: ButtonNode): string =>
  props.role === ButtonRole.ERROR ? theme.danger : theme.brand;
const isEmphasized = (node: ButtonNode): boolean => inEffect(node).buttonStyle === ButtonStyleMode.EMPHASIZED;

const hasMarkup = (node: ButtonNode): boolean =>
  node.layoutChildren().some((child) => nodeOfBox(child).type.spec.isLabel);

/** Only a label is padded. */
function usualPadding(node: ButtonNode): Insets {
  const hasLabel = node.children.length === 0 ? node.props.label !== undefined : hasMarkup(node);
  return hasLabel && inEffect(node).type !== ButtonType.Circle ? metricsOf(node).padding : NO_INSETS;
}

const initials = {
  padding: usualPadding,
  clip: true,
  fontSize: (node: ButtonNode) => metricsOf(node).fontSize,
  fontWeight: FontWeight.Medium,
  fontColor: (node: ButtonNode) => (isEmphasized(node) ? theme.onBrand : accentOf(node)),
  borderRadius: (node: ButtonNode) =>
    inEffect(node).type === ButtonType.ROUNDED_RECTANGLE ? metricsOf(node).radius : 0,
  backgroundColor(node: ButtonNode) {
    if (isEmphasized(node)) return accentOf(node);
    return node.props.buttonStyle === ButtonStyleMode.TEXTUAL ? Color.Transparent : theme.field;
  },
};

class ButtonNode extends LabelNode<Props> implements LayoutAlgorithm {
  /** With no handler, it lets a tap through to the nodes around it. */
  override get takesTaps(): boolean {
    return false;
  }

  override get isNativeControl(): boolean {
    return true;
  }

  private get shape(): ButtonType {
    return inEffect(this).type;
  }

  protected override propChanged(name: string): void {
    // A Circle takes its size from its radius.
    if (name === 'labelLines' || name === 'borderRadius') this.box.invalidate();
  }

  private measureLabel(box: Box, own: Constraint): void {
    const { props } = this;
    const { height, fontSize } = metricsOf(this);
    if (!props.padding) box.frame = addInsets(usualPadding(this), box.border);
    const shrinks = props.fontSize === undefined && !props.labelLines?.minFontSize;
    const style: AdaptiveStyle = {
      ...props,
      maxLines: 1,
      textOverflow: TextOverflow.Ellipsis,
      ...props.labelLines,
      fontSize: props.fontSize ?? fontSize,
      fontWeight: inEffect(this).fontWeight,
      ...(shrinks && { minFontSize: SMALLEST_FONT, maxFontSize: fontSize }),
    };
    const fitted = fitText(this.shownText, style, innerConstraint(own, box.frame)[X].max, Infinity);
    const { layout } = fitted;
    this.style = fitted.style;
    this.layout = layout;
    box.shown = [];
    const outer = hug(own[Y], Math.max(height, layout.height + insetSum(box.frame, Y)));
    const baseline = (outer - layout.height) / 2 + layout.baseline;
    box.setSize(hug(own[X], layout.width + insetSum(box.frame, X)), outer, baseline);
  }

  private measureMarkup(box: Box, own: Constraint): void {
    if (!this.props.padding) box.frame = addInsets(usualPadding(this), box.border);
    boxLayout.measure(box, own);
    box.setSize(box.width, hug(own[Y], Math.max(metricsOf(this).height, box.height)));
  }

  measure(box: Box, own: Constraint): void {
    const { label, borderRadius } = this.props;
    this.text = label ?? '';
    this.layout = NO_TEXT;
    if (this.children.length > 0 && hasMarkup(this)) this.measureMarkup(box, own);
    else if (label === undefined || this.children.length > 0) boxLayout.measure(box, own);
    else this.measureLabel(box, own);
    if (this.shape !== ButtonType.Circle) return;
    const given = Math.min(own[X].selfIdeal ?? Infinity, own[Y].selfIdeal ?? Infinity);
    const byRadius = 2 * toVp(borderRadius?.topLeft ?? 0, 0);
    const diameter = given < Infinity ? given : byRadius || Math.max(box.width, box.height);
    box.setSize(diameter, diameter);
  }

  place(box: Box): void {
    boxLayout.place?.(box);
  }

  override createElement(): HTMLElement {
    return this.props.link
      ? super.createElement()
      : Object.assign(document.createElement('button'), { type: 'button' });
  }

  override paintContent(element: HTMLElement): void {
    const { buttonStyle, role, controlSize, stateEffect } = inEffect(this);
    super.paintContent(element);
    const look = [
      ButtonType[this.shape],
      ButtonStyleMode[buttonStyle],
      role ? 'error' : '',
      controlSize === ControlSize.SMALL ? 'small' : '',
      stateEffect ? 'effect' : '',
    ];
    setAttribute(element, 'data-look', look.join(' ').toLowerCase());
  }
}

const CSS = `
.ark-button{${TEXT_RESET}--accent:${theme.brand};appearance:none;font-weight:500;white-space:pre;text-align:center;
  color:var(--accent);background-color:${theme.field};cursor:pointer;user-select:none;overflow:clip}
.ark-button[data-look~=error]{--accent:${theme.danger}}
.ark-button[data-look~=emphasized]{color:${theme.onBrand};background-color:var(--accent)}
.ark-button[data-look~=textual]{background-color:#0000}
.ark-button[data-look~=rounded_rectangle]{border-radius:20px}
.ark-button[data-look~=rounded_rectangle][data-look~=small]{border-radius:14px}
.ark-button:is([data-look~=capsule],[data-look~=circle]){border-radius:9999px!important}
.ark-button[data-look~=small]{font-size:${SMALL.fontSize}px}
.ark-button::after{content:"";position:absolute;inset:0;pointer-events:none;transition:background-color .1s}
@media(hover){.ark-button:enabled:hover::after{background-color:#0000000d}}
.ark-button[data-look~=effect]:enabled:active::after{background-color:#0000001a}
.ark-button:disabled{opacity:.4;cursor:default}`;

export interface ButtonAttribute extends ComponentMethods<typeof attributes, ButtonAttribute> {}

export type ButtonOptions = OptionsOf<typeof shared>;

export interface ButtonInterface {
  (label: Reactive<ResourceStr>, options?: Reactive<ButtonOptions>): ButtonAttribute;
  (options?: Reactive<ButtonOptions | undefined>, child?: Children): ButtonAttribute;
  (child: Children): ButtonAttribute;
}

/** A button with a label or a child. */
export const Button = defineComponent<ButtonInterface>({
  name: 'Button',
  options,
  primary: 'label',
  attributes,
  initials,
  node: ButtonNode,
  children: 'or-label',
  css: CSS,
});
