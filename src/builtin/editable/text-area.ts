import { addInsets } from '../../layout/box-model.ts';
import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { fill, hug, insetSum, X, Y, type Constraint } from '../../layout/constraint.ts';
import { attribute, CONTENT, MEASURE, type PropsOf } from '../../node/attribute.ts';
import { inEffect } from '../../node/initial.ts';
import { setAttribute } from '../../node/input/semantics.ts';
import { theme } from '../../node/stylesheet.ts';
import type { Reactive } from '../../state/live.ts';
import { layOutText, lineHeightOf } from '../../text/paragraph.ts';
import { EnterKeyType, TextAreaType } from '../../values/enums/controls.ts';
import { parseBoolean } from '../../values/parse.ts';
import { enumOf } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type OptionsOf } from '../define.ts';
import { parseMaxLines } from '../text/text.ts';
import { editableAttributes, editableOptions, TextInputController } from './attributes.ts';
import { editableCss, EditableNode, FIELD_INITIALS, FIELD_PADDING, type Field } from './editable-node.ts';
import { kindOfInput, type FieldKind } from './kinds.ts';

export class TextAreaController extends TextInputController {}

const own = {
  /** What may be typed, and which keyboard opens. */
  type: attribute(enumOf(TextAreaType), TextAreaType.NORMAL, CONTENT),
  /** The most lines that it grows to. More can be scrolled to. */
  maxLines: attribute(parseMaxLines, Infinity, MEASURE),
  /** With `maxLength`, shows how much has been typed. */
  showCounter: attribute(parseBoolean, false, CONTENT),
};

const attributes = { ...editableAttributes, ...own };

class TextAreaNode extends EditableNode<PropsOf<typeof own>> implements LayoutAlgorithm {
  protected get kind(): FieldKind {
    return kindOfInput(this.props.type);
  }

  protected override get submitsOnEnter(): boolean {
    return inEffect(this).enterKeyType !== EnterKeyType.NEW_LINE;
  }

  protected createField(): Field {
    return document.createElement('textarea');
  }

  measure(box: Box, limits: Constraint): void {
    const { props } = this;
    if (!props.padding) box.frame = addInsets(FIELD_PADDING, box.border);
    const { countedWidth, html } = this;
    const width = countedWidth
      ? hug(limits[X], countedWidth + insetSum(box.frame, X))
      : fill(limits[X], limits[X].percentRef);
    // The caret opens a line after a final line feed, where a block of text would end.
    const text = (props.text || (props.placeholder ?? '')).replace(/\n$/, '\n\u200b');
    const style = props.text
      ? props
      : { ...props, fontSize: props.placeholderFont?.fontSize ?? props.fontSize };
    const room = html.wrap === 'off' ? Infinity : Math.max(0, width - insetSum(box.frame, X));
    const rows = Number.parseInt(html.rows ?? '');
    const height = rows > 0 ? Math.ceil(rows * lineHeightOf(props)) : layOutText(text, style, room).height;
    box.setSize(
      width,
      hug(limits[Y], Math.max(24, Math.ceil(lineHeightOf(props)), height) + insetSum(box.frame, Y)),
    );
  }

  override paintContent(element: HTMLElement): void {
    const { showCounter, maxLength = this.html.maxlength, text = '' } = this.props;
    super.paintContent(element);
    setAttribute(
      element,
      'data-count',
      showCounter && maxLength !== undefined ? `${text.length}/${maxLength}` : undefined,
    );
  }
}

const CSS = `${editableCss('.ark-text-area')}
.ark-text-area .ark-field{white-space:pre-wrap;overflow-wrap:break-word;overflow:hidden auto;scrollbar-width:none}
.ark-text-area .ark-field[wrap=off]{white-space:pre;overflow:auto}
.ark-text-area[data-count]::after{content:attr(data-count);position:absolute;top:100%;inset-inline-end:16px;font-size:10px;line-height:20px;color:${theme.hint}}`;

export interface TextAreaAttribute extends ComponentMethods<typeof attributes, TextAreaAttribute> {}

/** A field for several lines of text. With no height, it grows with them. */
export const TextArea = defineComponent<
  (value?: Reactive<OptionsOf<typeof editableOptions>>) => TextAreaAttribute
>({
  name: 'TextArea',
  options: editableOptions,
  attributes,
  initials: { ...FIELD_INITIALS, enterKeyType: EnterKeyType.NEW_LINE },
  node: TextAreaNode,
  css: CSS,
});
