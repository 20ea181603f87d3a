import { addInsets } from '../../layout/box-model.ts';
import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import {
  fill,
  hug,
  insetSum,
  NO_INSETS,
  X,
  Y,
  type Constraint,
  type Insets,
} from '../../layout/constraint.ts';
import { attribute, CONTENT, event, MEASURE, type PropsOf } from '../../node/attribute.ts';
import { inEffect } from '../../node/initial.ts';
import { setAttribute } from '../../node/input/semantics.ts';
import { theme } from '../../node/stylesheet.ts';
import type { Reactive } from '../../state/live.ts';
import { layOutText, lineHeightOf } from '../../text/paragraph.ts';
import { Color } from '../../values/color.ts';
import { InputType, TextInputStyle } from '../../values/enums/controls.ts';
import { TextOverflow } from '../../values/enums/text.ts';
import { parseInputType } from '../../values/enums/renumbered.ts';
import { parseBoolean } from '../../values/parse.ts';
import { enumOf, partOfEnum } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type OptionsOf } from '../define.ts';
import { editableAttributes, editableOptions } from './attributes.ts';
import { editableCss, EditableNode, FIELD_INITIALS, FIELD_PADDING, type Field } from './editable-node.ts';
import { kindOfInput, type FieldKind } from './kinds.ts';

const own = {
  /** What may be typed, which keyboard opens, and whether the text is hidden. */
  type: attribute(parseInputType, InputType.Normal, CONTENT),
  /** Inline has no background or padding. */
  style: attribute(enumOf(TextInputStyle), TextInputStyle.Default, MEASURE),
  /** Draws a line under the text in place of the background. */
  showUnderline: attribute(parseBoolean, false, MEASURE),
  /** Whether a password field has the button that reveals it. */
  showPasswordIcon: attribute(parseBoolean, true, CONTENT),
  /** How text that is too long ends while it is not being edited. */
  textOverflow: attribute(
    partOfEnum('TextOverflow', TextOverflow, { MARQUEE: 'Clip' }),
    TextOverflow.Clip,
    CONTENT,
  ),
  /** Reveals a password. */
  showPassword: attribute(parseBoolean, false, CONTENT),
  /** The user revealed or hid the password. */
  onSecurityStateChange: event<(shown: boolean) => void>(),
};

const attributes = { ...editableAttributes, ...own };

const UNDERLINED_PADDING = { top: 12, right: 0, bottom: 12, left: 0 };
const CONTENT_HEIGHT = 24;
const REVEAL_WIDTH = 44;

function usualPadding({ props }: TextInputNode): Insets {
  if (props.style === TextInputStyle.Inline) return NO_INSETS;
  return props.showUnderline ? UNDERLINED_PADDING : FIELD_PADDING;
}

const isBare = (node: TextInputNode): boolean => usualPadding(node) !== FIELD_PADDING;

const initials = {
  padding: usualPadding,
  backgroundColor: (node: TextInputNode) =>
    isBare(node) ? Color.Transparent : FIELD_INITIALS.backgroundColor,
  borderRadius: (node: TextInputNode) => (isBare(node) ? 0 : FIELD_INITIALS.borderRadius),
};

class TextInputNode extends EditableNode<PropsOf<typeof own>> implements LayoutAlgorithm {
  private reveal: HTMLButtonElement | undefined;

  protected get kind(): FieldKind {
    return kindOfInput(this.props.type);
  }

  protected createField(): Field {
    return document.createElement('input');
  }

  measure(box: Box, limits: Constraint): void {
    const { props } = this;
    const inline = props.style === TextInputStyle.Inline;
    if (!props.padding) box.frame = addInsets(usualPadding(this), box.border);
    const hugs = typeof props.width === 'string' || limits[X].max === Infinity;
    // The caret needs room after the last character.
    const text = hugs
      ? (this.countedWidth ?? layOutText(props.text || (props.placeholder ?? ''), props, Infinity).width + 2)
      : 0;
    box.setSize(
      (hugs ? hug : fill)(limits[X], text + insetSum(box.frame, X)),
      hug(
        limits[Y],
        Math.max(inline ? 0 : CONTENT_HEIGHT, Math.ceil(lineHeightOf(props))) + insetSum(box.frame, Y),
      ),
    );
  }

  private createReveal(): HTMLButtonElement {
    const button = Object.assign(document.createElement('button'), {
      type: 'button',
      ariaLabel: 'Show password',
    });
    button.addEventListener('click', () => {
      this.commit('showPassword', !this.props.showPassword);
      this.emit('onSecurityStateChange', inEffect(this).showPassword);
    });
    return button;
  }

  override paintContent(element: HTMLElement): void {
    const { secret } = this.kind;
    const { showPassword, showPasswordIcon, style, showUnderline } = inEffect(this);
    const field = this.field as HTMLInputElement;
    super.paintContent(element);
    field.style.textOverflow = this.props.textOverflow === TextOverflow.Ellipsis ? 'ellipsis' : '';
    setAttribute(field, 'type', secret && !showPassword ? 'password' : (this.html.type ?? 'text'));
    setAttribute(
      element,
      'data-look',
      style === TextInputStyle.Inline ? 'inline' : showUnderline ? 'underline' : undefined,
    );
    if (!secret || !showPasswordIcon) return this.reveal?.remove();
    this.reveal ??= this.createReveal();
    if (!this.reveal.parentNode) element.append(this.reveal);
    setAttribute(this.reveal, 'aria-pressed', showPassword);
    field.style.paddingInlineEnd = `${REVEAL_WIDTH}px`;
  }
}

const CSS = `${editableCss('.ark-text-input')}
.ark-text-input[data-look]{background-color:#0000;border-radius:0}
.ark-text-input[data-look=underline]{box-shadow:inset 0 -1px ${theme.divider}}
.ark-text-input[data-look=underline]:has(.ark-field:focus){outline:0;box-shadow:inset 0 -2px ${theme.brand}}
.ark-text-input button{all:unset;position:absolute;inset-block:0;inset-inline-end:0;width:${REVEAL_WIDTH}px;color:${theme.hint};
  border-radius:inherit;cursor:pointer;outline:revert}
.ark-text-input button::before,.ark-text-input [aria-pressed=false]::after{content:"";position:absolute;inset:0;margin:auto;rotate:45deg}
.ark-text-input button::before{width:12px;height:12px;border:1.5px solid;border-radius:80% 12%;
  background:radial-gradient(currentcolor 2px,#0000 2.6px)}
.ark-text-input [aria-pressed=false]::after{width:20px;height:1.5px;background:currentcolor}`;

export interface TextInputAttribute extends ComponentMethods<typeof attributes, TextInputAttribute> {}

/** A field for one line of text. */
export const TextInput = defineComponent<
  (options?: Reactive<OptionsOf<typeof editableOptions>>) => TextInputAttribute
>({
  name: 'TextInput',
  options: editableOptions,
  attributes,
  initials,
  node: TextInputNode,
  css: CSS,
});
