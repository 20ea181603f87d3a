import { attribute, CONTENT, event, MEASURE, type PropsOf } from '../../node/attribute.ts';
import { controllerOption } from '../../node/controller.ts';
import { UNSET } from '../../node/initial.ts';
import { Color, parseColor } from '../../values/color.ts';
import { ImageFit } from '../../values/enums/paint.ts';
import { parseImageFit } from '../../values/enums/renumbered.ts';
import { parseBoolean } from '../../values/parse.ts';
import { parsePicture } from '../../values/picture.ts';
import { fields, partOfEnum } from '../../values/takes.ts';
import type { VideoController, VideoControllerAsync } from './controller.ts';

/** Each value is its rate, so a number can stand in its place. */
export enum PlaybackSpeed {
  Speed_Forward_0_75_X = '0.75',
  Speed_Forward_1_00_X = '1.00',
  Speed_Forward_1_25_X = '1.25',
  Speed_Forward_1_75_X = '1.75',
  Speed_Forward_2_00_X = '2.00',
  SPEED_FORWARD_0_50_X = '0.50',
  SPEED_FORWARD_1_50_X = '1.50',
  SPEED_FORWARD_3_00_X = '3.00',
  SPEED_FORWARD_0_25_X = '0.25',
  SPEED_FORWARD_0_125_X = '0.125',
}

function parseRate(input: number | string | undefined): number | undefined {
  const rate = Number(input);
  return rate >= 0.125 && rate <= 8 ? rate : undefined;
}

/** In whole seconds. */
type TimeHandler = (event: { time: number }) => void;

export const options = {
  /** A URL or a `$rawfile`. */
  src: attribute(parsePicture, UNSET, MEASURE),
  /** How fast it plays, from 0.125 to 8. */
  currentProgressRate: attribute(parseRate, 1, CONTENT),
  /** The picture shown until it plays. With none, that is the first frame. */
  previewUri: attribute(parsePicture, UNSET, CONTENT),
  /** `showFirstFrame` puts the first frame before `previewUri`. With false it is never shown. */
  posterOptions: attribute(fields({ showFirstFrame: parseBoolean }), UNSET, CONTENT),
  /** Starts, pauses and seeks. */
  controller: controllerOption<VideoController>(),
  /** The same, with promises. */
  controllerAsync: controllerOption<VideoControllerAsync>(),
};

export const attributes = {
  /** Plays with no sound. */
  muted: attribute(parseBoolean, false, CONTENT),
  /** Plays as soon as it is prepared. */
  autoPlay: attribute(parseBoolean, false, CONTENT),
  /** Shows the browser's controls. */
  controls: attribute(parseBoolean, true, CONTENT),
  /** Starts again at the end. */
  loop: attribute(parseBoolean, false, CONTENT),
  /** How the picture fits the box. */
  objectFit: attribute(
    partOfEnum('ImageFit', ImageFit, { MATRIX: 'Cover' }, parseImageFit),
    ImageFit.Cover,
    CONTENT,
  ),
  /** The colour where the picture does not reach. */
  surfaceBackgroundColor: attribute(parseColor, Color.Black, CONTENT),
  /** It is ready to play. `duration` is in whole seconds. */
  onPrepared: event<(event: { duration: number }) => void>(),
  /** It began to play. */
  onStart: event<() => void>(),
  /** It was paused. */
  onPause: event<() => void>(),
  /** The controller stopped it. */
  onStop: event<() => void>(),
  /** It played to the end, and does not loop. */
  onFinish: event<() => void>(),
  /** The position reached another second. */
  onUpdate: event<TimeHandler>(),
  /** It began to move to another position. */
  onSeeking: event<TimeHandler>(),
  /** It is at the new position. */
  onSeeked: event<TimeHandler>(),
  /** It went full screen, or came back. */
  onFullscreenChange: event<(event: { fullscreen: boolean }) => void>(),
  /** The source cannot be played. */
  onError: event<(error: Error & { code: number | string }) => void>(),
};

export type VideoProps = PropsOf<typeof options & typeof attributes>;
