import { attribute, MEASURE, shorthand, type PropsOf, type Values } from '../../node/attribute.ts';
import { parseRadius } from '../../node/attributes/border.ts';
import { INHERITED } from '../../node/initial.ts';
import { ArkNode } from '../../node/node.ts';
import type { Reactive } from '../../state/live.ts';
import { writeRunStyle } from '../../text/style.ts';
import { parseColor } from '../../values/color.ts';
import { parseVp } from '../../values/length.ts';
import { parseText } from '../../values/parse.ts';
import type { ResourceStr } from '../../values/resource.ts';
import { fromFields } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent } from '../define.ts';
import { runAttributes } from './run-attributes.ts';
import { needsBox, remeasureText, type InlineNode } from './inline.ts';
import { watchForTranslator, type Translatable } from './translation.ts';

function paintBaselineOffset(
  _node: ArkNode | null,
  { style }: HTMLElement,
  offset: number | undefined,
): void {
  style.verticalAlign = offset ? `${offset}px` : '';
}

/** For Span, ImageSpan and ContainerSpan. */
export const spanAttributes = {
  /** A colour, with rounded corners, behind the span. */
  textBackgroundStyle: shorthand(
    fromFields({ color: parseColor, radius: parseRadius }, ({ color, radius }) => ({
      backgroundColor: color,
      borderRadius: radius,
    })),
  ),
};

const options = {
  /** The text. */
  content: attribute(parseText, '', MEASURE),
};

const attributes = {
  ...runAttributes,
  ...spanAttributes,
  /** Raises the span above the line. */
  baselineOffset: attribute(parseVp, 0, { paint: paintBaselineOffset }),
};

/** What a span does not set of the text's style is its parent's. */
/* @__NO_SIDE_EFFECTS__ */
export function inheritedRun(): Values {
  return Object.fromEntries(Object.keys(runAttributes).map((name) => [name, INHERITED]));
}

class SpanNode
  extends ArkNode<PropsOf<typeof options & typeof attributes>>
  implements InlineNode, Translatable
{
  private written = '';
  /** The element's text, as layout last knew it. */
  private shown = '';

  protected override propChanged(): void {
    remeasureText(this);
  }

  override createElement(): HTMLElement {
    return super.createElement('span');
  }

  override paintContent(element: HTMLElement): void {
    const text = this.props.content ?? '';
    if (text !== this.written) element.textContent = this.written = this.shown = text;
    watchForTranslator();
  }

  textRewritten(): void {
    const shown = this.element?.textContent ?? '';
    if (shown !== this.shown) remeasureText(this);
    this.shown = shown;
  }

  standIn(): HTMLElement {
    const element = document.createElement('span');
    const { content = '' } = this.props;
    element.textContent = content === this.written ? this.shown : content;
    writeRunStyle(element.style, this.props);
    paintBaselineOffset(null, element, this.props.baselineOffset);
    return element;
  }
}

export interface SpanAttribute extends ComponentMethods<typeof attributes, SpanAttribute> {}

/** A run of text inside a Text, from which it inherits its style. */
export const Span = defineComponent<(content: Reactive<ResourceStr | number | undefined>) => SpanAttribute>({
  name: 'Span',
  options,
  primary: 'content',
  attributes,
  initials: inheritedRun(),
  ignores: needsBox,
  node: SpanNode,
  inline: true,
  css: '.ark-span{position:static}',
});
