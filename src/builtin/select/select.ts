import { addInsets, innerConstraint } from '../../layout/box-model.ts';
import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { hug, insetSum, X, Y, type Constraint } from '../../layout/constraint.ts';
import {
  attribute,
  CONTENT,
  css,
  event,
  MEASURE,
  storedAs,
  writing,
  type PropsOf,
} from '../../node/attribute.ts';
import { inEffect, UNSET } from '../../node/initial.ts';
import { consumeClicks } from '../../node/input/pointer.ts';
import { theme } from '../../node/stylesheet.ts';
import type { Reactive } from '../../state/live.ts';
import { layOutText } from '../../text/paragraph.ts';
import { TEXT_RESET, writeRunStyle } from '../../text/style.ts';
import { parseColor } from '../../values/color.ts';
import { TextOverflow } from '../../values/enums/text.ts';
import { parseNonNegativeVp } from '../../values/length.ts';
import { parseNumber, parseText } from '../../values/parse.ts';
import { parsePicture } from '../../values/picture.ts';
import type { ResourceStr } from '../../values/resource.ts';
import { fromFields, listOf, orElse, type InputOf } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent } from '../define.ts';
import { parseDividerStyle } from '../shared/divider-style.ts';
import { fontAttributes, parseFont } from '../text/font-attributes.ts';
import { runAttributes } from '../text/run-attributes.ts';
import { LabelNode } from '../text/label-node.ts';

const choice = fromFields({ value: orElse(parseText, ''), icon: parsePicture }, ({ value, icon }) => ({
  text: value,
  icon,
}));

export interface SelectOption extends InputOf<typeof choice> {
  value: ResourceStr;
}

/** An option as the node holds it. Only an element's `<option>` has more than a text and an icon. */
interface Choice {
  readonly text: string;
  readonly icon?: string;
  readonly disabled?: boolean;
  readonly hidden?: boolean;
  readonly group?: { readonly index: number; readonly label: string };
}

function listChoices(select: HTMLSelectElement, choices: readonly Choice[]): void {
  const groups: HTMLOptGroupElement[] = [];
  select.replaceChildren();
  for (const { text, icon, disabled = false, hidden = false, group } of choices) {
    const option = Object.assign(new Option(text), { disabled, hidden });
    if (icon) option.prepend(Object.assign(document.createElement('img'), { src: icon, alt: '' }));
    if (group)
      groups[group.index] ??= select.appendChild(
        Object.assign(document.createElement('optgroup'), { label: group.label }),
      );
    (group ? groups[group.index] : select).append(option);
  }
}

const CHOSEN_BACKGROUND = `color-mix(in srgb,${theme.brand} 12%,${theme.surface})`;
const PADDING = { top: 8, right: 16, bottom: 8, left: 16 };

const options = {
  /** The choices. */
  options: attribute(listOf(choice), [], MEASURE),
};

const attributes = {
  /** The index of the chosen option. It takes `$$`. */
  selected: writing(Number, attribute(parseNumber, -1, MEASURE)),
  /** The text on the button, until the user chooses. It takes `$$`. */
  value: storedAs('label', writing(String, attribute(parseText, UNSET, MEASURE))),
  /** The button's font. */
  font: runAttributes.font,
  fontColor: fontAttributes.fontColor,
  /** The gap between the text and the arrow. */
  space: attribute(parseNonNegativeVp, 8, MEASURE),
  /** The options' font. */
  optionFont: attribute(parseFont, UNSET, CONTENT),
  /** The chosen option's font. */
  selectedOptionFont: attribute(parseFont, UNSET, CONTENT),
  /** The options' text colour. */
  optionFontColor: attribute(parseColor, theme.text, css('--option-color')),
  /** The options' background. */
  optionBgColor: attribute(parseColor, theme.surface, css('--option-background')),
  /** The chosen option's text colour. */
  selectedOptionFontColor: attribute(parseColor, theme.brand, css('--chosen-color')),
  /** The chosen option's background. */
  selectedOptionBgColor: attribute(parseColor, CHOSEN_BACKGROUND, css('--chosen-background')),
  /** The menu's width. */
  optionWidth: attribute(parseNonNegativeVp, UNSET, css('--menu-width', 'px')),
  /** The menu's greatest height. */
  optionHeight: attribute(parseNonNegativeVp, UNSET, css('--menu-height', 'px')),
  /** A line between the options. */
  divider: attribute(parseDividerStyle, null, CONTENT),
  /** The user chose an option. */
  onSelect: event<(index: number, value: string) => void>(),
};

type Props = PropsOf<typeof options & typeof attributes>;

const ARROW = 12;

/** A transparent <select> over the label takes the pointer and keys, and opens the menu. */
class SelectNode extends LabelNode<Props> implements LayoutAlgorithm {
  private select: HTMLSelectElement | null = null;
  private listed: Props['options'];

  override get control(): HTMLElement | null {
    return this.select;
  }

  override get isNativeControl(): boolean {
    return true;
  }

  /** The arrow's side. */
  private get end(): 'left' | 'right' {
    return this.box.rtl ? 'left' : 'right';
  }

  /** `font` stores values that have no declaration here. */
  protected override propChanged(name: string): void {
    if (/^font[SWF]/.test(name)) this.box.invalidate();
  }

  measure(box: Box, own: Constraint): void {
    const { props } = this;
    const arrow = { top: 0, right: 0, bottom: 0, left: 0, [this.end]: ARROW + inEffect(this).space };
    box.frame = addInsets(arrow, props.padding ? box.frame : addInsets(PADDING, box.border));
    this.text = props.label ?? props.options?.[props.selected ?? -1]?.text ?? '';
    this.style = { fontWeight: 500, ...props, maxLines: 1, textOverflow: TextOverflow.Ellipsis };
    this.layout = layOutText(this.shownText, this.style, innerConstraint(own, box.frame)[X].max);
    const { width, height } = this.layout;
    box.setSize(
      hug(own[X], width + insetSum(box.frame, X)),
      hug(own[Y], Math.max(40, height + insetSum(box.frame, Y))),
    );
  }

  override createElement(): HTMLElement {
    const element = super.createElement();
    const select = (this.select = element.appendChild(document.createElement('select')));
    select.addEventListener('change', () => {
      const text = inEffect(this).options[select.selectedIndex].text;
      this.commit('selected', select.selectedIndex);
      this.commit('label', text);
      this.emit('onSelect', select.selectedIndex, text);
    });
    consumeClicks(element);
    return element;
  }

  private paintDivider({ style }: HTMLElement): void {
    const { divider } = this.props;
    const { strokeWidth = 1, color = theme.divider, startMargin = 0, endMargin = 0 } = divider ?? {};
    style.setProperty('--line', divider ? `${strokeWidth}px solid ${color}` : '');
    style.setProperty('--line-inset', divider ? `${startMargin}px ${endMargin}px` : '');
  }

  override paintContent(element: HTMLElement): void {
    const {
      options: choices = [],
      selected = -1,
      optionFont,
      selectedOptionFont,
      accessibilityText,
    } = this.props;
    const select = this.select as HTMLSelectElement;
    super.paintContent(element);
    writeRunStyle(element.style, this.style);
    element.dir = this.box.rtl ? 'rtl' : 'ltr';
    element.style.setProperty('--arrow', `${this.box.padding[this.end] - ARROW - inEffect(this).space}px`);
    this.paintDivider(select);
    if (choices !== this.listed) {
      this.listed = choices;
      listChoices(select, choices);
    }
    select.selectedIndex = selected;
    // With no name of its own, what the button says is the best there is.
    select.title = accessibilityText ? '' : this.text;
    for (const option of select.options) {
      option.style.cssText = '';
      writeRunStyle(option.style, (option.selected ? selectedOptionFont : optionFont) ?? {});
    }
  }
}

const CSS = `
.ark-select{${TEXT_RESET}color:${theme.text};background-color:${theme.field};border-radius:20px;white-space:pre;text-align:start;align-content:center}
.ark-select::after{content:"";position:absolute;inset-inline-end:var(--arrow);top:calc(50% - 3px);width:${ARROW}px;height:7px;
  background:currentcolor;clip-path:polygon(8% 0,92% 0,50% 100%);pointer-events:none}
.ark-select:has(select:focus-visible){outline:2px solid ${theme.brand};outline-offset:1px}
.ark-select:has(select:disabled){opacity:.4}
.ark-select select{position:absolute;inset:0;width:100%;height:100%;opacity:0;font:inherit;cursor:pointer;appearance:base-select}
.ark-select option{color:var(--option-color,${theme.text});background-color:var(--option-background,${theme.surface});
  font-size:16px;min-height:48px;padding:0 12px;border-radius:16px;outline-offset:-2px}
.ark-select option+option{position:relative}
.ark-select option+option::before{content:"";position:absolute;top:0;inset-inline:var(--line-inset);border-top:var(--line)}
.ark-select option:hover{background-image:linear-gradient(#8881,#8881)}
.ark-select option:checked{color:var(--chosen-color,${theme.brand});
  background-color:var(--chosen-background,${CHOSEN_BACKGROUND})}
.ark-select option:disabled{opacity:.4}
.ark-select optgroup{color:${theme.hint};font-size:14px}
.ark-select option img{width:24px;height:24px}
@supports(appearance:base-select){
.ark-select ::picker(select){appearance:base-select;width:var(--menu-width);max-height:var(--menu-height,80vh);margin-block:4px;padding:4px;
  border:0;border-radius:20px;background:${theme.surface};box-shadow:0 4px 24px #0003;font-family:inherit}
.ark-select ::checkmark{display:none}}`;

export interface SelectAttribute extends ComponentMethods<typeof attributes, SelectAttribute> {}

/** A button that opens a menu of options. */
export const Select = defineComponent<(choices: Reactive<readonly SelectOption[]>) => SelectAttribute>({
  name: 'Select',
  options,
  primary: 'options',
  attributes,
  initials: { padding: PADDING, backgroundColor: theme.field, borderRadius: 20 },
  node: SelectNode,
  css: CSS,
});
