import { attribute, CONTENT, css, event, MEASURE, takingFunction, writing } from '../../node/attribute.ts';
import { Controller, controllerOption } from '../../node/controller.ts';
import { afterPaint } from '../../node/frame.ts';
import { UNSET } from '../../node/initial.ts';
import { BRAND_TINT, theme } from '../../node/stylesheet.ts';
import * as missing from '../../sdk/missing.generated.ts';
import { parseColor } from '../../values/color.ts';
import { EnterKeyType } from '../../values/enums/controls.ts';
import { CopyOptions, TextAlign } from '../../values/enums/text.ts';
import { parseBoolean, parseNonNegativeNumber, parseText } from '../../values/parse.ts';
import { message, warn, warnUnsupported } from '../../values/report.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { callback, converted, enumOf, several } from '../../values/takes.ts';
import { parseFont } from '../text/font-attributes.ts';
import { runAttributes } from '../text/run-attributes.ts';
import { paintTextAlign } from '../text/text.ts';
import type { EditableNode } from './editable-node.ts';

export interface SubmitEvent {
  readonly text: string;
  /** Keeps the focus in the field, which Enter would otherwise end. */
  keepEditableState(): void;
}

export interface Filter {
  readonly allowed: RegExp;
  readonly rejected: ((text: string) => void) | undefined;
}

function filterOf(source: string | undefined, rejected: Filter['rejected']): Filter | undefined {
  try {
    return source ? { allowed: new RegExp(source, 'g'), rejected } : undefined;
  } catch {
    warn(
      message(
        'input_filter',
        `inputFilter('${source}') is not a regular expression.`,
        'Nothing is filtered.',
      ),
    );
    return undefined;
  }
}

/** Moves the caret and selection of a text field. */
export class TextInputController extends Controller<EditableNode> {
  static {
    addStandIns(this.prototype, missing.TextInputController);
  }

  caretPosition(position: number): void {
    this.setTextSelection(position, position);
  }

  setTextSelection(start: number, end: number): void {
    // After the frame, since the text that the positions refer to may have been set just before.
    afterPaint(() => {
      const field = this.node?.field;
      // HTML's email, number and date fields have no positions.
      if (field?.selectionStart === null) warnUnsupported(`A selection in a field of type="${field.type}"`);
      else field?.setSelectionRange(Math.max(0, start), end < 0 && start < 0 ? null : Math.max(0, end));
    });
  }

  stopEditing(): void {
    this.node?.field?.blur();
  }
}

const parseTint = converted(
  parseColor,
  (color) => color.replace(/^(#[\da-f]{6})ff$/, '$133') as typeof color,
);

export const editableOptions = {
  /** The text. It takes `$$`. */
  text: writing(String, attribute(parseText, '', MEASURE)),
  /** Shown while the field is empty. It also names the field, unless `accessibilityText` does. */
  placeholder: attribute(parseText, '', MEASURE),
  /** Moves the caret and selection. */
  controller: controllerOption<TextInputController>(),
};

export const editableAttributes = {
  ...runAttributes,
  /** Where the text sits between the left and right edges. */
  textAlign: attribute(enumOf(TextAlign), TextAlign.Start, { paint: paintTextAlign }),
  /** The placeholder's colour. */
  placeholderColor: attribute(parseColor, theme.hint, css('--placeholder')),
  /** The placeholder's size, weight, family and style. */
  placeholderFont: attribute(parseFont, UNSET, CONTENT),
  /** The caret's colour. */
  caretColor: attribute(parseColor, theme.brand, css('caret-color')),
  /** The colour behind selected text. An opaque one is shown at 20%. */
  selectedBackgroundColor: attribute(parseTint, BRAND_TINT, css('--selection')),
  /** The most characters that can be typed. */
  maxLength: attribute(parseNonNegativeNumber, Infinity, CONTENT),
  /** Keeps only what matches a regular expression. The callback gets what was dropped. */
  inputFilter: takingFunction(
    attribute(several([parseText, callback<(text: string) => void>], filterOf), UNSET),
  ),
  /** What the Enter key of an on-screen keyboard says. */
  enterKeyType: attribute(enumOf(EnterKeyType), EnterKeyType.Done, CONTENT),
  /** Whether an on-screen keyboard opens when the field is focused from code. */
  enableKeyboardOnFocus: attribute(parseBoolean, true, CONTENT),
  /** None keeps the text from being copied or cut. */
  copyOption: attribute(enumOf(CopyOptions), CopyOptions.LocalDevice),
  /** Selects all the text when the field gets the focus. */
  selectAll: attribute(parseBoolean, false),
  /** The text changed. An input method's text counts once it is confirmed. */
  onChange: event<(value: string) => void>(),
  /** Enter was pressed. */
  onSubmit: event<(enterKey: EnterKeyType, event: SubmitEvent) => void>(),
  /** Editing began or ended. */
  onEditChange: event<(isEditing: boolean) => void>(),
  /** The caret or selection moved. */
  onTextSelectionChange: event<(start: number, end: number) => void>(),
  /** Text was copied. */
  onCopy: event<(value: string) => void>(),
  /** Text was cut. */
  onCut: event<(value: string) => void>(),
  /** Text is about to be pasted. */
  onPaste: event<(value: string, event: { preventDefault(): void }) => void>(),
};
