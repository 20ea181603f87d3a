import { innerConstraint } from '../../layout/box-model.ts';
import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { hug, insetSum, X, Y, type Constraint } from '../../layout/constraint.ts';
import { theme } from '../../node/stylesheet.ts';
import { layOutText } from '../../text/paragraph.ts';
import { TEXT_RESET } from '../../text/style.ts';
import { Stopwatch } from '../shared/stopwatch.ts';
import { fontAttributes } from '../text/font-attributes.ts';
import { runAttributes } from '../text/run-attributes.ts';
import { LabelNode } from '../text/label-node.ts';

export const timeAttributes = {
  ...fontAttributes,
  /** One shadow or several. Their numbers are px. */
  textShadow: runAttributes.textShadow,
};

export const TIME_CSS = `.ark-text-clock,.ark-text-timer{${TEXT_RESET}color:${theme.text};white-space:pre;text-align:start;align-content:center}`;

export const padded = (value: number, digits: number): string => String(value).padStart(digits, '0');

/** Text that changes as time passes. */
export abstract class TimeNode<Own extends object>
  extends LabelNode<Own & { contentModifier?: unknown }>
  implements LayoutAlgorithm
{
  readonly watch = new Stopwatch(this, () => this.tick());

  /** Takes the time, and gives the ms until the text next changes. */
  protected abstract tick(): number;

  protected abstract get reading(): string;

  measure(box: Box, own: Constraint): void {
    this.text = this.props.contentModifier ? '' : this.reading;
    const layout = (this.layout = layOutText(this.text, this.style, innerConstraint(own, box.frame)[X].max));
    const natural = layout.height + insetSum(box.frame, Y);
    const height = hug(own[Y], natural);
    box.setSize(
      hug(own[X], layout.width + insetSum(box.frame, X)),
      height,
      box.frame.top + Math.max(0, height - natural) / 2 + layout.baseline,
    );
  }

  override paintContent(element: HTMLElement): void {
    super.paintContent(element);
    element.dir = this.box.rtl ? 'rtl' : 'ltr';
  }
}
