import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { hug, X, Y, type Constraint } from '../../layout/constraint.ts';
import { attribute, CONTENT, css, type PropsOf } from '../../node/attribute.ts';
import { trackLoad } from '../../node/frame.ts';
import { inEffect } from '../../node/initial.ts';
import { ArkNode } from '../../node/node.ts';
import { cssInsets } from '../../node/painting.ts';
import type { Reactive } from '../../state/live.ts';
import { Color, parseColor } from '../../values/color.ts';
import { parseNonNegativeNumber, parseText } from '../../values/parse.ts';
import { reportError } from '../../values/report.ts';
import type { ResourceStr } from '../../values/resource.ts';
import { converted } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent } from '../define.ts';
import { svgElement } from '../shape/svg.ts';

const SIDE = 240;
const MOST_CHARACTERS = 512;

const options = {
  /** The text to encode. Only its first 512 characters count. */
  value: attribute(
    converted(parseText, (text) => [...text].slice(0, MOST_CHARACTERS).join('')),
    '',
    CONTENT,
  ),
};

const attributes = {
  /** The colour of the squares. It stays black on white in the dark, for scanners. */
  color: attribute(parseColor, Color.Black, css('fill')),
  /** The opacity of the squares, from 0 to 1. */
  contentOpacity: attribute(
    converted(parseNonNegativeNumber, (share) => (share > 1 ? undefined : share)),
    1,
    css('fill-opacity'),
  ),
};

class QRCodeNode extends ArkNode<PropsOf<typeof options & typeof attributes>> implements LayoutAlgorithm {
  declare private svg: SVGElement;
  private requested = '';

  measure(box: Box, own: Constraint): void {
    const side = own[X].selfIdeal ?? own[Y].selfIdeal ?? Math.min(SIDE, own[X].max, own[Y].max);
    box.setSize(hug(own[X], side), hug(own[Y], side));
  }

  override createElement(): HTMLElement {
    const element = super.createElement();
    this.svg = svgElement('svg', { role: 'img', 'aria-label': 'QR code' });
    element.append(this.svg);
    return element;
  }

  private async draw(text: string): Promise<void> {
    const { encode } = await import('uqr');
    if (text !== this.requested) return;
    const { size, data } = encode(text, { border: 0 });
    const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
    this.svg.setAttribute('viewBox', `0 0 ${size} ${size}`);
    this.svg.replaceChildren(svgElement('path', { d: squares.join('') }));
  }

  override paintContent(element: HTMLElement): void {
    const { value } = inEffect(this);
    element.style.padding = cssInsets(this.box.padding);
    if (value === this.requested) return;
    this.requested = value;
    this.svg.ariaLabel = `QR code: ${value}`;
    // The old code must not be scanned for the new text.
    this.svg.replaceChildren();
    if (value)
      void trackLoad(this.draw(value).catch((error) => reportError(error, 'drawing a QR code', this.path)));
  }
}

export interface QRCodeAttribute extends ComponentMethods<typeof attributes, QRCodeAttribute> {}

/** Shows text as a QR code. The encoder is downloaded when the first one is shown. */
export const QRCode = defineComponent<(value: Reactive<ResourceStr>) => QRCodeAttribute>({
  name: 'QRCode',
  options,
  primary: 'value',
  attributes,
  initials: { backgroundColor: Color.White },
  node: QRCodeNode,
  css: `.ark-qr-code{background-color:#fff;fill:#000;forced-color-adjust:none}
.ark-qr-code>svg{display:block;width:100%;height:100%;shape-rendering:crispEdges}`,
});
