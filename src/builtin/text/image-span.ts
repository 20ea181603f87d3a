import { attribute, PARENT_MEASURE, type PropsOf } from '../../node/attribute.ts';
import { inEffect } from '../../node/initial.ts';
import { cssInsets } from '../../node/painting.ts';
import type { Reactive } from '../../state/live.ts';
import { parseImageSpanAlignment } from '../../values/enums/renumbered.ts';
import { ImageSpanAlignment } from '../../values/enums/text.ts';
import { parseVp } from '../../values/length.ts';
import { IMAGE_ALIGNS, type PictureSource } from '../../values/picture.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent } from '../define.ts';
import { IMAGE_CSS, imageAttributes, ImageNode, imageOptions } from '../image/image.ts';
import { placesBox, remeasureText, type InlineNode } from './inline.ts';
import { spanAttributes } from './span.ts';

const own = {
  /** Where the picture sits in the line.  */
  verticalAlign: attribute(parseImageSpanAlignment, ImageSpanAlignment.BOTTOM, PARENT_MEASURE),
  /** Raises the picture above the baseline. */
  baselineOffset: attribute(parseVp, 0, PARENT_MEASURE),
};

const attributes = { ...imageAttributes, ...spanAttributes, ...own };

class ImageSpanNode extends ImageNode<PropsOf<typeof own>> implements InlineNode {
  protected override get takesOwnSize(): boolean {
    return true;
  }

  protected override propChanged(): void {
    remeasureText(this);
  }

  private placeInLine({ style }: HTMLElement): void {
    const { box, props } = this;
    style.display = 'inline-block';
    style.width = `${box.width}px`;
    style.height = `${box.height}px`;
    style.margin = cssInsets(box.margin);
    style.verticalAlign = props.baselineOffset
      ? `${props.baselineOffset}px`
      : (IMAGE_ALIGNS[inEffect(this).verticalAlign] as string);
  }

  override paintContent(element: HTMLElement): void {
    super.paintContent(element);
    this.placeInLine(element);
    element.style.borderWidth = cssInsets(this.box.border);
  }

  standIn(): HTMLElement {
    const element = document.createElement('span');
    this.placeInLine(element);
    return element;
  }
}

export interface ImageSpanAttribute extends ComponentMethods<typeof attributes, ImageSpanAttribute> {}

/** A picture in a line of a Text. */
export const ImageSpan = defineComponent<(src: Reactive<PictureSource | undefined>) => ImageSpanAttribute>({
  name: 'ImageSpan',
  options: imageOptions,
  primary: 'src',
  attributes,
  initials: { clip: true },
  ignores: placesBox,
  node: ImageSpanNode,
  inline: true,
  namedRole: 'img',
  css: `${IMAGE_CSS}.ark-image-span{position:relative}`,
});
