import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { fill, hug, insetSum, X, Y, type Constraint, type Dim } from '../../layout/constraint.ts';
import { attribute, CONTENT, event, MEASURE, type PropsOf } from '../../node/attribute.ts';
import { afterPaint, trackLoad } from '../../node/frame.ts';
import { inEffect } from '../../node/initial.ts';
import { ArkNode } from '../../node/node.ts';
import { cssInsets } from '../../node/painting.ts';
import { FillMode } from '../../values/enums/paint.ts';
import { parseNonNegativeVp, parseVp } from '../../values/length.ts';
import { parseBoolean, parseNonNegativeNumber, parseNumber } from '../../values/parse.ts';
import { parsePicture, type PictureSource } from '../../values/picture.ts';
import { message, warn } from '../../values/report.ts';
import { converted, enumOf, fromFields, listOf, orElse, type InputOf } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent } from '../define.ts';
import { Stopwatch } from '../shared/stopwatch.ts';

export enum AnimationStatus {
  Initial = 0,
  Running = 1,
  Paused = 2,
  Stopped = 3,
}

const parseFrame = fromFields({
  src: parsePicture,
  width: orElse(parseNonNegativeVp, 0),
  height: orElse(parseNonNegativeVp, 0),
  top: orElse(parseVp, 0),
  left: orElse(parseVp, 0),
  duration: orElse(parseNonNegativeNumber, 0),
});

export interface ImageFrameInfo extends InputOf<typeof parseFrame> {
  src: PictureSource;
}

const attributes = {
  /** The frames. */
  images: attribute(listOf(parseFrame), [], MEASURE),
  /** Plays, pauses or stops it. */
  state: attribute(enumOf(AnimationStatus), AnimationStatus.Initial, CONTENT),
  /** The ms that one round takes, unless the frames have durations of their own. */
  duration: attribute(parseNonNegativeNumber, 1000, CONTENT),
  /** Plays from the last frame to the first. */
  reverse: attribute(parseBoolean, false, CONTENT),
  /** False gives each frame its own size and place. */
  fixedSize: attribute(parseBoolean, true, MEASURE),
  /** Whether the last frame stays when it has ended. */
  fillMode: attribute(enumOf(FillMode), FillMode.Forwards, CONTENT),
  /** How many rounds it plays. -1 is for ever. */
  iterations: attribute(
    converted(parseNumber, (count) => (count === -1 || count >= 0 ? Math.floor(count) : undefined)),
    1,
  ),
  /** It has started, or gone on after a pause. */
  onStart: event<() => void>(),
  /** It has been paused. */
  onPause: event<() => void>(),
  /** Another round has begun. */
  onRepeat: event<() => void>(),
  /** It has gone back to its initial state. */
  onCancel: event<() => void>(),
  /** It has played to its end, or been stopped. */
  onFinish: event<() => void>(),
};

class ImageAnimatorNode extends ArkNode<PropsOf<typeof attributes>> implements LayoutAlgorithm {
  /** The time into the current round. */
  private readonly watch = new Stopwatch(this, () => this.tick());
  declare private stage: HTMLElement;
  /** Every frame has an element, so that none has to load when its turn comes. */
  private pictures: HTMLImageElement[] = [];
  private rounds = 0;
  private status = AnimationStatus.Initial;
  /** The `state` that was last acted on. It stays Running after the end. */
  private obeyed = AnimationStatus.Initial;

  measure(box: Box, own: Constraint): void {
    const { images, fixedSize } = inEffect(this);
    const length = (dim: Dim): number => {
      const largest = Math.max(0, ...images.map(({ width, height }) => (dim === X ? width : height)));
      return fixedSize || !largest
        ? fill(own[dim], own[dim].percentRef)
        : hug(own[dim], largest + insetSum(box.frame, dim));
    };
    box.setSize(length(X), length(Y));
  }

  /** When each frame ends within a round, in the order of play. */
  private get ends(): number[] {
    const { images, duration, reverse } = inEffect(this);
    const areTimed = images.some((frame) => frame.duration > 0);
    const times = images.map((frame) => (areTimed ? frame.duration : duration / images.length));
    let end = 0;
    return (reverse ? times.reverse() : times).map((time) => (end += time));
  }

  /** Shows the frame that is due, and gives the ms that it has left. */
  private showFrame(): number {
    const { ends, pictures, status } = this;
    const { elapsed } = this.watch;
    const { reverse, fillMode } = inEffect(this);
    const last = pictures.length - 1;
    let turn = ends.findIndex((end) => end > elapsed);
    if (status === AnimationStatus.Initial) turn = 0;
    else if (status === AnimationStatus.Stopped)
      turn = fillMode === FillMode.Forwards || fillMode === FillMode.Both ? last : 0;
    else if (turn < 0) turn = last;
    pictures.forEach((picture, index) => (picture.hidden = index !== (reverse ? last - turn : turn)));
    return (ends[turn] ?? 0) - elapsed;
  }

  private tick(): number {
    const { watch } = this;
    const { iterations } = inEffect(this);
    const round = this.ends.at(-1) ?? 0;
    // It waits for frames, which an app may still be loading.
    if (round === 0) {
      watch.elapsed = 0;
      return Infinity;
    }
    const passed = Math.floor(watch.elapsed / round);
    this.rounds += passed;
    if (passed > 0) watch.elapsed %= round;
    if (iterations >= 0 && this.rounds >= iterations) this.enter(AnimationStatus.Stopped);
    else if (passed > 0) this.emit('onRepeat');
    return this.showFrame();
  }

  private enter(status: AnimationStatus): void {
    const { watch, status: before } = this;
    if (status === before) return;
    this.status = status;
    watch.pause();
    if (status === AnimationStatus.Initial || status === AnimationStatus.Stopped)
      watch.elapsed = this.rounds = 0;
    this.showFrame();
    this.emit((['onCancel', 'onStart', 'onPause', 'onFinish'] as const)[status]);
    if (status === AnimationStatus.Running) watch.start();
  }

  private pictureOf(src = ''): HTMLImageElement {
    const picture = Object.assign(document.createElement('img'), { alt: '', draggable: false, src });
    const failed = message(
      'image_failed',
      `The image '${src.slice(0, 200)}' could not be loaded.`,
      'Check its address.',
    );
    void trackLoad(picture.decode().catch(() => picture.naturalWidth || warn(failed, this.path)));
    return picture;
  }

  override createElement(): HTMLElement {
    const element = super.createElement();
    this.stage = element.appendChild(document.createElement('div'));
    return element;
  }

  override paintContent(): void {
    const { images, fixedSize } = inEffect(this);
    const old = this.pictures;
    this.pictures = images.map(({ src, width, height, top, left }, index) => {
      const picture = old[index]?.getAttribute('src') === (src ?? '') ? old[index] : this.pictureOf(src);
      picture.style.cssText = fixedSize
        ? ''
        : `left:${left}px;top:${top}px;width:${width}px;height:${height}px`;
      return picture;
    });
    this.stage.style.inset = cssInsets(this.box.padding);
    this.stage.replaceChildren(...this.pictures);
    this.showFrame();
    afterPaint(() => {
      const { state } = inEffect(this);
      if (this.disposed || state === this.obeyed) return this.watch.wake();
      this.enter((this.obeyed = state));
    });
  }
}

export interface ImageAnimatorAttribute extends ComponentMethods<typeof attributes, ImageAnimatorAttribute> {}

/** Plays a list of pictures, one after another. */
export const ImageAnimator = defineComponent<() => ImageAnimatorAttribute>({
  name: 'ImageAnimator',
  attributes,
  node: ImageAnimatorNode,
  namedRole: 'img',
  css: `.ark-image-animator{overflow:clip}
.ark-image-animator>div:first-child{position:absolute}
.ark-image-animator img{position:absolute;left:0;top:0;width:100%;height:100%;object-fit:cover}`,
});
