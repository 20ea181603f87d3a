import type { PropsOf } from '../../node/attribute.ts';
import { afterPaint } from '../../node/frame.ts';
import { inEffect } from '../../node/initial.ts';
import { consumeClicks } from '../../node/input/pointer.ts';
import { setAttribute } from '../../node/input/semantics.ts';
import { ArkNode } from '../../node/node.ts';
import { cssInsets } from '../../node/painting.ts';
import { BRAND_TINT, theme } from '../../node/stylesheet.ts';
import { layOutText } from '../../text/paragraph.ts';
import { TEXT_RESET } from '../../text/style.ts';
import { CopyOptions, FontStyle } from '../../values/enums/text.ts';
import type { editableAttributes, editableOptions, SubmitEvent } from './attributes.ts';
import type { FieldKind } from './kinds.ts';

export const FIELD_PADDING = { top: 8, right: 16, bottom: 8, left: 16 };

export const FIELD_INITIALS = { padding: FIELD_PADDING, backgroundColor: theme.field, borderRadius: 20 };

export type Field = HTMLInputElement | HTMLTextAreaElement;

type Props = PropsOf<typeof editableOptions & typeof editableAttributes>;

const HINTS: Record<number, string> = {
  2: 'go',
  3: 'search',
  4: 'send',
  5: 'next',
  6: 'done',
  7: 'previous',
  8: 'enter',
};

/** What text fields share. The browser's own field does the editing, input methods included. */
export abstract class EditableNode<Own extends object = object> extends ArkNode<Props & Own> {
  field: Field | null = null;
  /** What an `ark-*` element's own HTML attributes say, over what the node would write to its field. */
  protected html: Readonly<Record<string, string | undefined>> = {};
  private composing = false;
  /** The text that `onChange` last knew of. */
  private reported: string | undefined;

  override get control(): HTMLElement | null {
    return this.field;
  }

  override get isNativeControl(): boolean {
    return true;
  }

  protected abstract get kind(): FieldKind;
  protected abstract createField(): Field;

  /** Whether Enter submits, as opposed to starting a line. */
  protected get submitsOnEnter(): boolean {
    return true;
  }

  setHtmlAttributes(attributes: EditableNode['html']): void {
    for (const [name, value] of Object.entries(attributes))
      if (value !== this.html[name]) setAttribute(this.field, name, value);
    this.html = attributes;
    this.box.invalidate();
    this.invalidateContent();
  }

  /** The width of as many characters as HTML's `size` or `cols` asks for. */
  get countedWidth(): number | undefined {
    const count = Number.parseInt(this.html.size ?? this.html.cols ?? '');
    return count > 0 ? Math.ceil(count * layOutText('0', this.props, Infinity).width) + 2 : undefined;
  }

  /** An HTML type brings its own keyboard and its own rules. */
  private get mode(): string | undefined {
    return this.html.inputmode ?? (this.html.type ? undefined : this.kind.mode);
  }

  protected submit(): void {
    let keepsFocus = false;
    const event: SubmitEvent = { text: this.props.text ?? '', keepEditableState: () => (keepsFocus = true) };
    this.emit('onSubmit', inEffect(this).enterKeyType, event);
    // A device ends editing to put its keyboard away. With a real keyboard, that would only lose the user's place.
    if (!keepsFocus && matchMedia('(pointer:coarse)').matches) this.field?.blur();
  }

  private filter(typed: string): string {
    const { inputFilter } = this.props;
    const text = this.kind.drop && !this.html.type ? typed.replace(this.kind.drop, '') : typed;
    if (!inputFilter) return text;
    const dropped = text.replace(inputFilter.allowed, '');
    if (dropped) this.guard('inputFilter', () => inputFilter.rejected?.(dropped));
    return dropped ? (text.match(inputFilter.allowed) ?? []).join('') : text;
  }

  /** Takes over what the field holds, as the user's change. */
  protected accept(field: Field): void {
    if (this.composing || this.disposed) return;
    const text = this.filter(field.value);
    if (text !== field.value) {
      const caret = Math.max(0, (field.selectionEnd ?? 0) - (field.value.length - text.length));
      field.value = text;
      if (field.selectionEnd !== null) field.setSelectionRange(caret, caret);
    }
    if (text === this.reported) return;
    this.reported = text;
    this.commit('text', text);
    this.emit('onChange', text);
  }

  private listen(field: Field): void {
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type]) => void,
    ): void => (field as HTMLElement).addEventListener(type, (event) => this.disposed || listener(event));
    on('input', () => this.accept(field));
    on('compositionstart', () => (this.composing = true));
    on('compositionend', () => {
      this.composing = false;
      this.accept(field);
    });
    on('keydown', (event) => {
      // Safari ends the composition before the Enter that confirms it, and marks that key with 229.
      if (event.key !== 'Enter' || event.isComposing || event.keyCode === 229 || !this.submitsOnEnter) return;
      if (field.localName === 'textarea') event.preventDefault();
      this.submit();
    });
    on('focus', () => {
      if (this.props.selectAll) field.select();
      this.emit('onEditChange', true);
    });
    on('blur', () => {
      setAttribute(field, 'data-pressed', undefined);
      this.emit('onEditChange', false);
    });
    on('pointerdown', () => {
      setAttribute(field, 'inputmode', this.mode);
      // A text field matches :focus-visible however it was focused. As on a device, only the keyboard gets a ring.
      setAttribute(field, 'data-pressed', '');
    });
    on('selectionchange', () =>
      this.emit('onTextSelectionChange', field.selectionStart ?? 0, field.selectionEnd ?? 0),
    );
    on('paste', (event) => this.emit('onPaste', event.clipboardData?.getData('text') ?? '', event));
    for (const type of ['copy', 'cut'] as const) {
      on(type, (event) => {
        if (this.props.copyOption === CopyOptions.None) event.preventDefault();
        else
          this.emit(
            type === 'copy' ? 'onCopy' : 'onCut',
            field.value.slice(field.selectionStart ?? 0, field.selectionEnd ?? 0),
          );
      });
    }
  }

  override createElement(): HTMLElement {
    const element = super.createElement();
    const field = (this.field = element.appendChild(this.createField()));
    field.className = 'ark-field';
    this.listen(field);
    consumeClicks(element);
    return element;
  }

  paintText(field: Field): void {
    const text = (this.props.text ?? '').slice(0, this.props.maxLength);
    // Writing the value would end a composition, and move the caret even if the text is the same.
    if (!this.composing && field.value !== text) field.value = text;
    const changed = this.reported !== undefined && this.reported !== text && !this.composing;
    if (changed) afterPaint(() => this.emit('onChange', text));
    if (!this.composing) this.reported = text;
  }

  override paintContent(element: HTMLElement): void {
    const { placeholder = '', placeholderFont: font, maxLength, enableKeyboardOnFocus } = this.props;
    const field = this.field as Field;
    this.paintText(field);
    field.placeholder = placeholder;
    setAttribute(field, 'autocomplete', this.html.autocomplete ?? this.kind.autocomplete);
    field.style.padding = cssInsets(this.box.padding);
    element.dir = this.box.rtl ? 'rtl' : 'ltr';
    setAttribute(field, 'maxlength', (maxLength === Infinity ? undefined : maxLength) ?? this.html.maxlength);
    setAttribute(field, 'enterkeyhint', this.html.enterkeyhint ?? HINTS[inEffect(this).enterKeyType]);
    if (!field.matches(':focus'))
      setAttribute(field, 'inputmode', enableKeyboardOnFocus === false ? 'none' : this.mode);
    field.style.setProperty('--placeholder-size', font?.fontSize === undefined ? '' : `${font.fontSize}px`);
    field.style.setProperty('--placeholder-weight', String(font?.fontWeight ?? ''));
    field.style.setProperty('--placeholder-family', font?.fontFamily ?? '');
    field.style.setProperty('--placeholder-style', font?.fontStyle === FontStyle.Italic ? 'italic' : '');
  }
}

/** The rules for a text field whose element has the class `selector`. */
export function editableCss(selector: string): string {
  return `
${selector}{${TEXT_RESET}color:${theme.text};caret-color:${theme.brand};background-color:${theme.field};border-radius:20px;text-align:start}
${selector}:has(.ark-field:focus-visible:not([data-pressed])){outline:1px solid ${theme.brand}}
${selector}:has(.ark-field:disabled){opacity:.4}
.ark-field{all:unset;position:absolute;inset:0;box-sizing:border-box;width:100%;height:100%;cursor:text;
  text-decoration-line:inherit;text-decoration-style:inherit;text-decoration-color:inherit}
.ark-field:is([type^=date],[type=time],[type=month],[type=week]){align-content:center}
.ark-field::placeholder{color:var(--placeholder,${theme.hint});font-size:var(--placeholder-size);font-weight:var(--placeholder-weight);
  font-family:var(--placeholder-family);font-style:var(--placeholder-style);opacity:1}
.ark-field::selection{background:var(--selection,${BRAND_TINT})}`;
}
