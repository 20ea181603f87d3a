import { innerConstraint } from '../../layout/box-model.ts';
import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { hug, insetSum, X, Y, type Constraint } from '../../layout/constraint.ts';
import { boxLayout } from '../../layout/stack.ts';
import { attribute, css, MEASURE, type PropsOf } from '../../node/attribute.ts';
import { paintLink } from '../../node/input/link.ts';
import { theme } from '../../node/stylesheet.ts';
import type { Reactive } from '../../state/live.ts';
import { fitText } from '../../text/fit.ts';
import { NO_TEXT } from '../../text/paragraph.ts';
import { TEXT_RESET } from '../../text/style.ts';
import { parseColor } from '../../values/color.ts';
import { parseText } from '../../values/parse.ts';
import type { ResourceStr } from '../../values/resource.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type Children } from '../define.ts';
import { LabelNode } from './label-node.ts';

const options = {
  /** Where it leads. Another site opens in a new tab. */
  address: attribute(parseText, '', MEASURE),
  /** The text, which is the address by default. A child is shown in its place. */
  content: attribute(parseText, '', MEASURE),
};

const attributes = {
  /** The colour of the text. */
  color: attribute(parseColor, theme.brand, css('color')),
};

function isElsewhere(address: string): boolean {
  const url = URL.canParse(address, document.baseURI) ? new URL(address, document.baseURI) : undefined;
  return url !== undefined && /^https?:$/.test(url.protocol) && url.origin !== location.origin;
}

class HyperlinkNode
  extends LabelNode<PropsOf<typeof options & typeof attributes>>
  implements LayoutAlgorithm
{
  measure(box: Box, own: Constraint): void {
    this.text = this.props.content || (this.props.address ?? '');
    this.layout = NO_TEXT;
    if (this.layoutChildren().length > 0) return boxLayout.measure(box, own);
    const inner = innerConstraint(own, box.frame);
    const { layout } = fitText(this.text, {}, inner[X].max, inner[Y].max);
    this.layout = layout;
    box.shown = [];
    box.setSize(
      hug(own[X], layout.width + insetSum(box.frame, X)),
      hug(own[Y], layout.height + insetSum(box.frame, Y)),
      box.frame.top + layout.baseline,
    );
  }

  place(box: Box): void {
    boxLayout.place?.(box);
  }

  override createElement(): HTMLElement {
    return super.createElement('a');
  }

  override paintContent(element: HTMLElement): void {
    const { address, link } = this.props;
    super.paintContent(element);
    // A device opens its browser, and the app stays as it is.
    const away = address && isElsewhere(address) && { target: '_blank', rel: 'noopener noreferrer' };
    paintLink(this, element, link ?? { address: address || undefined, ...away });
  }
}

export interface HyperlinkAttribute extends ComponentMethods<typeof attributes, HyperlinkAttribute> {}

export interface HyperlinkInterface {
  (address: Reactive<ResourceStr>, child?: Children): HyperlinkAttribute;
  (
    address: Reactive<ResourceStr>,
    content: Reactive<ResourceStr | undefined>,
    child?: Children,
  ): HyperlinkAttribute;
}

/** A link, shown as text or as its child. */
export const Hyperlink = defineComponent<HyperlinkInterface>({
  name: 'Hyperlink',
  options,
  primary: 'address',
  secondary: 'content',
  attributes,
  node: HyperlinkNode,
  children: true,
  css: `.ark-hyperlink{${TEXT_RESET}color:${theme.brand};white-space:pre;text-align:start;align-content:center}
.ark-hyperlink[href]:hover{text-decoration-line:underline}
.ark-hyperlink[aria-disabled]{opacity:.4}`,
});
