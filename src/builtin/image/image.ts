import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { hug, insetSum, X, Y, type Constraint } from '../../layout/constraint.ts';
import { display } from '../../layout/pixels.ts';
import { attribute, CONTENT, CONTENT_ANIMATED, event, MEASURE, type PropsOf } from '../../node/attribute.ts';
import { afterPaint, trackLoad } from '../../node/frame.ts';
import type { Size } from '../../node/geometry.ts';
import { inEffect, UNSET } from '../../node/initial.ts';
import { ArkNode } from '../../node/node.ts';
import type { Reactive } from '../../state/live.ts';
import { parseColor } from '../../values/color.ts';
import { ImageFit, ImageInterpolation, ImageRenderMode, ImageRepeat } from '../../values/enums/paint.ts';
import { parseImageFit } from '../../values/enums/renumbered.ts';
import { cssString, parseBoolean } from '../../values/parse.ts';
import { parsePicture, type PictureSource } from '../../values/picture.ts';
import { message, warn } from '../../values/report.ts';
import { enumOf, partOfEnum } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent } from '../define.ts';
import { fitOf, pictureSize } from './fit.ts';

/** Sizes are px. */
export interface ImageLoadResult extends Size {
  componentWidth: number;
  componentHeight: number;
  /** 1: the picture is decoded. */
  loadingStatus: number;
  contentWidth: number;
  contentHeight: number;
  contentOffsetX: number;
  contentOffsetY: number;
}

export interface ImageError {
  componentWidth: number;
  componentHeight: number;
  message: string;
}

export const imageOptions = {
  /** A URL, a resource or a PixelMap. */
  src: attribute(parsePicture, UNSET, MEASURE),
};

export const imageAttributes = {
  /** The picture shown until `src` has loaded, or if it cannot. */
  alt: attribute(parsePicture, UNSET, CONTENT),
  /** How the picture fits the box. */
  objectFit: attribute(
    partOfEnum('ImageFit', ImageFit, { MATRIX: 'None' }, parseImageFit),
    ImageFit.Cover,
    CONTENT,
  ),
  /** The picture has loaded. */
  onComplete: event<(event: ImageLoadResult) => void>(),
  /** The picture could not be loaded. */
  onError: event<(error: ImageError) => void>(),
};

const attributes = {
  ...imageAttributes,
  /** Takes the picture's own size when neither width nor height is set. */
  fitOriginalSize: attribute(parseBoolean, false, MEASURE),
  /** Paints an SVG picture in one colour. */
  fillColor: attribute(parseColor, UNSET, CONTENT_ANIMATED),
  /** Tiles the picture. */
  objectRepeat: attribute(enumOf(ImageRepeat), ImageRepeat.NoRepeat, CONTENT),
  /** Template shows the picture in shades of grey. */
  renderMode: attribute(enumOf(ImageRenderMode), ImageRenderMode.Original, CONTENT),
  /** None keeps pixels sharp when the picture is enlarged. */
  interpolation: attribute(enumOf(ImageInterpolation), ImageInterpolation.Low, CONTENT),
  /** Mirrors the picture where the layout runs from right to left. */
  matchTextDirection: attribute(parseBoolean, false, CONTENT),
  /** Decodes the picture before it is shown, so that it does not flicker. */
  syncLoad: attribute(parseBoolean, false, CONTENT),
  /** Whether the picture can be dragged out of the page. */
  draggable: attribute(parseBoolean, false, CONTENT),
};

type Props = PropsOf<typeof imageOptions & typeof attributes>;

const REPEATS = ['no-repeat', 'repeat-x', 'repeat-y', 'repeat'];
const SVG = /^data:image\/svg|\.svg($|[?#])/i;

export const IMAGE_CSS = '.ark-image,.ark-image-span{overflow:clip}';

export class ImageNode<Own extends object = object> extends ArkNode<Props & Own> implements LayoutAlgorithm {
  private image: HTMLImageElement | undefined;
  private requested: string | undefined;
  /** In px. Undefined until the picture has loaded. */
  private natural: Size | undefined;

  protected get takesOwnSize(): boolean {
    return this.props.fitOriginalSize === true;
  }

  private get picture(): HTMLImageElement {
    return (this.image ??= Object.assign(document.createElement('img'), { alt: '' }));
  }

  /** Loading starts at the first measure, so that the items of a long List load when they come near. */
  private load(url: string | undefined): void {
    const { picture } = this;
    this.requested = url;
    if (url === undefined) {
      this.natural = undefined;
      return picture.removeAttribute('src');
    }
    picture.src = url;
    const finish = (): void => {
      if (this.disposed || this.requested !== url) return;
      const { naturalWidth: width, naturalHeight: height } = picture;
      this.natural = width > 0 && height > 0 ? { width, height } : undefined;
      this.box.invalidate();
      afterPaint(() => this.report(url));
    };
    // A cached picture is ready at once, and must not be laid out empty for a frame.
    if (picture.complete && picture.naturalWidth > 0) {
      this.natural = { width: picture.naturalWidth, height: picture.naturalHeight };
      afterPaint(() => this.report(url));
    } else void trackLoad(picture.decode().then(finish, finish));
  }

  private report(url: string): void {
    const { box, natural } = this;
    if (this.disposed) return;
    const px = (length: number): number => length * display.density;
    const component = { componentWidth: px(box.width), componentHeight: px(box.height) };
    if (natural) {
      const size = { contentWidth: px(box.inner(X)), contentHeight: px(box.inner(Y)) };
      const offset = { contentOffsetX: px(box.frame.left), contentOffsetY: px(box.frame.top) };
      this.emit('onComplete', { ...natural, ...component, ...size, ...offset, loadingStatus: 1 });
      return;
    }
    const cause = `The image '${url.slice(0, 200)}' could not be loaded.`;
    if (this.props.onError) this.emit('onError', { ...component, message: cause });
    else warn(message('image_failed', cause, 'Check its address, or handle onError.'), this.path);
  }

  measure(box: Box, own: Constraint): void {
    if (this.props.src !== this.requested) this.load(this.props.src);
    if (!this.natural)
      return box.setSize(hug(own[X], insetSum(box.frame, X)), hug(own[Y], insetSum(box.frame, Y)));
    const natural = {
      width: this.natural.width / display.density,
      height: this.natural.height / display.density,
    };
    box.setSize(...pictureSize(box, own, natural, this.takesOwnSize));
  }

  override createElement(): HTMLElement {
    const element = super.createElement('span');
    element.append(this.picture);
    return element;
  }

  /** The rules for a picture that is tiled, tinted or stood in for, which an <img> cannot draw by itself. */
  private substitute(fit: string, position: string): string {
    const { src = '', alt, fillColor, objectRepeat } = this.props;
    const url = this.natural ? src : alt;
    const tint = fillColor && url && SVG.test(url);
    if (this.natural && !tint && !objectRepeat) return '';
    if (!url) return 'visibility:hidden';
    const size = { fill: '100% 100%', none: 'auto', 'scale-down': 'contain' }[fit] ?? fit;
    const layer = `url(${cssString(url)}) ${position}/${size} ${REPEATS[objectRepeat ?? ImageRepeat.NoRepeat]}`;
    // Generated content replaces the element's own picture, and the icon of a broken one.
    return `content:linear-gradient(#0000,#0000);${tint ? `background:${fillColor};mask:${layer}` : `background:${layer}`}`;
  }

  override paintContent(_element: HTMLElement): void {
    const { box, props, picture } = this;
    const [fit, position] = fitOf(inEffect(this).objectFit);
    const { top, right, bottom, left } = box.padding;
    picture.style.cssText =
      `position:absolute;left:${left}px;top:${top}px;max-width:none;object-fit:${fit};object-position:${position};` +
      `width:calc(100% - ${left + right}px);height:calc(100% - ${top + bottom}px);` +
      (props.renderMode === ImageRenderMode.Template ? 'filter:grayscale(1);' : '') +
      (props.interpolation === ImageInterpolation.None ? 'image-rendering:pixelated;' : '') +
      (props.matchTextDirection && box.rtl ? 'scale:-1 1;' : '') +
      this.substitute(fit, position);
    picture.draggable = props.draggable === true;
    picture.decoding = props.syncLoad ? 'sync' : 'auto';
  }
}

export interface ImageAttribute extends ComponentMethods<typeof attributes, ImageAttribute> {}

/** Shows a picture. With no size it fills the room it has. Name it with `accessibilityText`. */
export const Image = defineComponent<(src: Reactive<PictureSource | undefined>) => ImageAttribute>({
  name: 'Image',
  options: imageOptions,
  primary: 'src',
  attributes,
  node: ImageNode,
  initials: { clip: true },
  namedRole: 'img',
  css: IMAGE_CSS,
});
