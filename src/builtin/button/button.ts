import { addInsets, innerConstraint } from '../../layout/box-model.ts';
import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { hug, insetSum, NO_INSETS, X, Y, type Constraint, type Insets } from '../../layout/constraint.ts';
import { boxLayout } from '../../layout/stack.ts';
import { attribute, CONTENT, MEASURE, shorthand, type PropsOf, type Values } from '../../node/attribute.ts';
import { setAttribute } from '../../node/input/semantics.ts';
import type { NodeType } from '../../node/node-type.ts';
import { theme } from '../../node/stylesheet.ts';
import type { Reactive } from '../../state/live.ts';
import type { Owner } from '../../state/owner.ts';
import { fitText, type AdaptiveStyle } from '../../text/fit.ts';
import { NO_TEXT } from '../../text/paragraph.ts';
import { TEXT_RESET } from '../../text/style.ts';
import { ButtonRole, ButtonStyleMode, ButtonType, ControlSize } from '../../values/enums/controls.ts';
import { TextHeightAdaptivePolicy, TextOverflow } from '../../values/enums/text.ts';
import { target } from '../../values/environment.ts';
import { parseNonNegativeVp, toVp, type Length } from '../../values/length.ts';
import { parseBoolean, parseNonNegativeNumber, parseText, warnUnknownFields } from '../../values/parse.ts';
import type { ResourceStr } from '../../values/resource.ts';
import { enumOf } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type Children, type OptionsOf } from '../define.ts';
import { fontAttributes, parseFont, type Font } from '../text/font-attributes.ts';
import { LabelNode } from '../text/label-node.ts';

export interface LabelStyle {
  overflow?: TextOverflow;
  maxLines?: number;
  minFontSize?: Length;
  maxFontSize?: Length;
  heightAdaptivePolicy?: TextHeightAdaptivePolicy;
  font?: Font;
}

function parseLabelStyle(style: LabelStyle | undefined): Values {
  warnUnknownFields('labelStyle', style, [
    'overflow',
    'maxLines',
    'minFontSize',
    'maxFontSize',
    'heightAdaptivePolicy',
    'font',
  ]);
  const labelLines: AdaptiveStyle = {
    textOverflow: enumOf(TextOverflow)(style?.overflow) ?? TextOverflow.Ellipsis,
    maxLines: parseNonNegativeNumber(style?.maxLines) || 1,
    minFontSize: parseNonNegativeVp(style?.minFontSize),
    maxFontSize: parseNonNegativeVp(style?.maxFontSize),
    heightAdaptivePolicy: enumOf(TextHeightAdaptivePolicy)(style?.heightAdaptivePolicy),
  };
  return { ...(style?.font && parseFont(style.font)), labelLines };
}

const shared = {
  /** The shape. A Capsule or Circle ignores `borderRadius`. */
  type: attribute(enumOf(ButtonType), MEASURE),
  /** Whether the button darkens while it is pressed. */
  stateEffect: attribute(parseBoolean, CONTENT),
  /** How much the button stands out. EMPHASIZED by default. */
  buttonStyle: attribute(enumOf(ButtonStyleMode), CONTENT),
  /** SMALL is 28 high, and NORMAL 40. */
  controlSize: attribute(enumOf(ControlSize), MEASURE),
  /** ERROR marks a destructive action. */
  role: attribute(enumOf(ButtonRole), CONTENT),
};

const options = {
  /** The text on the button. */
  label: attribute(parseText, MEASURE),
  ...shared,
};

const attributes = {
  ...shared,
  ...fontAttributes,
  /** How the label wraps and shrinks. */
  labelStyle: shorthand(parseLabelStyle),
};

type Props = PropsOf<typeof options & typeof attributes> & { labelLines?: AdaptiveStyle };

const NORMAL = { height: 40, fontSize: 16, padding: { top: 4, right: 16, bottom: 4, left: 16 } };
const SMALL = { height: 28, fontSize: 12, padding: { top: 4, right: 8, bottom: 4, left: 8 } };
const SMALLEST_FONT = 9;

class ButtonNode extends LabelNode<Props> implements LayoutAlgorithm {
  constructor(type: NodeType, owner: Owner | null) {
    super(type, owner);
    this.box.algorithm = this;
  }

  override get isNativeControl(): boolean {
    return true;
  }

  private get shape(): ButtonType {
    return this.props.type ?? (target.api < 18 ? ButtonType.Capsule : ButtonType.ROUNDED_RECTANGLE);
  }

  protected override propChanged(name: string): void {
    // A Circle takes its size from its radius.
    if (name === 'labelLines' || name === 'borderRadius') this.box.invalidate();
  }

  private measureLabel(box: Box, own: Constraint, label: string): void {
    const { props } = this;
    const { height, fontSize, padding } = props.controlSize === ControlSize.SMALL ? SMALL : NORMAL;
    const inset: Insets = this.shape === ButtonType.Circle ? NO_INSETS : padding;
    if (!props.padding) box.frame = addInsets(inset, box.border);
    const shrinks = props.fontSize === undefined && !props.labelLines?.minFontSize;
    const style: AdaptiveStyle = {
      ...props,
      maxLines: 1,
      textOverflow: TextOverflow.Ellipsis,
      ...props.labelLines,
      fontSize: props.fontSize ?? fontSize,
      fontWeight: props.fontWeight ?? 500,
      ...(shrinks && { minFontSize: SMALLEST_FONT, maxFontSize: fontSize }),
    };
    const fitted = fitText(label, style, innerConstraint(own, box.frame)[X].max, Infinity);
    const { layout } = fitted;
    this.style = fitted.style;
    this.layout = layout;
    box.shown = [];
    const outer = hug(own[Y], Math.max(height, layout.height + insetSum(box.frame, Y)));
    const baseline = (outer - layout.height) / 2 + layout.baseline;
    box.setSize(hug(own[X], layout.width + insetSum(box.frame, X)), outer, baseline);
  }

  measure(box: Box, own: Constraint): void {
    const { label, borderRadius } = this.props;
    this.text = label ?? '';
    this.layout = NO_TEXT;
    if (label === undefined || this.children.length > 0) boxLayout.measure(box, own);
    else this.measureLabel(box, own, label);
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
    return Object.assign(document.createElement('button'), { type: 'button' });
  }

  override paintContent(element: HTMLElement): void {
    const { buttonStyle, role, controlSize, stateEffect } = this.props;
    super.paintContent(element);
    const look = [
      ButtonType[this.shape],
      ButtonStyleMode[buttonStyle ?? ButtonStyleMode.EMPHASIZED],
      role ? 'error' : '',
      controlSize === ControlSize.SMALL ? 'small' : '',
      stateEffect === false ? '' : 'effect',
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
  node: ButtonNode,
  children: 'or-label',
  css: CSS,
});
