import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { fill, hug, insetSum, X, Y, type Constraint } from '../../layout/constraint.ts';
import { attribute, CONTENT, type PropsOf } from '../../node/attribute.ts';
import { UNSET } from '../../node/initial.ts';
import { ArkNode } from '../../node/node.ts';
import { cssInsets } from '../../node/painting.ts';
import { theme } from '../../node/stylesheet.ts';
import { TEXT_RESET, type RunStyle } from '../../text/style.ts';
import { parseColor } from '../../values/color.ts';
import { parseBoolean } from '../../values/parse.ts';
import { fromFields, type InputOf } from '../../values/takes.ts';
import { addElement } from '../shared/inner-elements.ts';
import { parseFont } from '../text/font-attributes.ts';
import { Drum, type Choices } from './drum.ts';

export const parseTextStyle = fromFields(
  { color: parseColor, font: parseFont },
  ({ color, font }): RunStyle => ({ ...font, fontColor: color }),
);

export interface PickerTextStyle extends InputOf<typeof parseTextStyle> {}

/** A copy, since the app may change its own Date. Text is for HTML attributes. */
export function parseDate(input: Date | string | undefined): Date | undefined {
  const date = new Date(typeof input === 'string' ? input : (input?.getTime?.() ?? Number.NaN));
  return Number.isNaN(date.getTime()) ? undefined : date;
}

/** Whether the first choice follows the last.  */
export const looping = attribute(parseBoolean, true, CONTENT);

export const pickerAttributes = {
  /** The chosen row's colour and font. */
  selectedTextStyle: attribute(parseTextStyle, UNSET, CONTENT),
  /** The colour and font of the rows beside the chosen one. */
  textStyle: attribute(parseTextStyle, UNSET, CONTENT),
  /** The colour and font of the outermost rows. */
  disappearTextStyle: attribute(parseTextStyle, UNSET, CONTENT),
};

type Props = PropsOf<typeof pickerAttributes> & { defaultPickerItemHeight?: number };

const DRUM_WIDTH = 80;

export const PICKER_CSS = `
.ark-drums{position:absolute;display:flex;overflow:clip;${TEXT_RESET}color:${theme.text};user-select:none}
.ark-drums::before{content:"";position:absolute;inset:0;margin-block:auto;height:var(--chosen);border-block:1px solid ${theme.divider}}
.ark-drum{position:relative;flex:1;touch-action:pan-x;cursor:grab;border-radius:12px;outline-offset:-2px}
.ark-drum-row{position:absolute;inset:0;align-content:center;text-align:center;white-space:pre;overflow:clip;text-overflow:ellipsis;pointer-events:none}
.ark-drum-row[data-rank="0"]{font-size:20px;font-weight:500;color:${theme.brand}}
.ark-drum-row[data-rank="2"]{font-size:14px;color:${theme.hint}}`;

/** A row of drums. Each kind of picker says what they offer. */
export abstract class PickerNode<Own extends object> extends ArkNode<Props & Own> implements LayoutAlgorithm {
  private readonly drums: Drum[] = [];
  private row: HTMLElement | undefined;

  protected abstract choices(): Choices[];

  private get heights(): { chosenHeight: number; rowHeight: number } {
    const height = this.props.defaultPickerItemHeight;
    return { chosenHeight: height || 56, rowHeight: height || 36 };
  }

  protected override propChanged(name: string): void {
    if (name === 'enabled') this.invalidateContent();
  }

  measure(box: Box, own: Constraint): void {
    const { chosenHeight, rowHeight } = this.heights;
    box.setSize(
      fill(own[X], this.choices().length * DRUM_WIDTH + insetSum(box.frame, X)),
      hug(own[Y], chosenHeight + 4 * rowHeight + insetSum(box.frame, Y)),
    );
  }

  override paintContent(element: HTMLElement): void {
    const { selectedTextStyle, textStyle, disappearTextStyle } = this.props;
    const look = { ...this.heights, styles: [selectedTextStyle, textStyle, disappearTextStyle] };
    const all = this.choices();
    const row = (this.row ??= addElement(element, 'div', 'drums'));
    row.style.cssText = `inset:${cssInsets(this.box.padding)};--chosen:${look.chosenHeight}px`;
    for (const drum of this.drums.splice(all.length)) drum.element.remove();
    all.forEach((choices, at) =>
      (this.drums[at] ??= new Drum(row, this, choices, look)).update(choices, look),
    );
  }
}
