// @ohos.multimedia.media, as far as playing goes.
import type { Source } from '../../builtin/video/player.ts';
import * as missing from '../../sdk/missing.generated.ts';
import { warnUnsupported } from '../../values/report.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { promiseOrCallback, type AsyncCallback } from '../callbacks.ts';
import { AVPlayer, SOURCE, type MediaSource } from './av-player.ts';
import { dataSource, descriptorSource, urlSource } from './sources.ts';
import type { AVDataSrcDescriptor, AVFileDescriptor } from './sources.ts';

export type { PlayerState as AVPlayerState } from '../../builtin/video/player.ts';
export {
  AVErrorCode,
  BufferingInfoType,
  MediaType,
  PlaybackSpeed,
  SeekMode,
  StateChangeReason,
  VideoScaleType,
} from './enums.ts';
export type { AVDataSrcDescriptor, AVFileDescriptor, AVPlayer, MediaSource };

export function createAVPlayer(callback?: AsyncCallback<AVPlayer>): Promise<AVPlayer> {
  return promiseOrCallback(callback, () => new AVPlayer());
}

const mediaSource = (source: Source): MediaSource =>
  addStandIns({ [SOURCE]: source }, missing.media_MediaSource);

export function createMediaSourceWithUrl(url: string, headers?: Record<string, string>): MediaSource {
  if (Object.keys(headers ?? {}).length > 0) warnUnsupported("createMediaSourceWithUrl's headers");
  return mediaSource(urlSource(url));
}

export function createMediaSourceWithFd(fdSrc: AVFileDescriptor): MediaSource {
  return mediaSource(descriptorSource(fdSrc));
}

export function createMediaSourceWithDataSource(dataSrc: AVDataSrcDescriptor): MediaSource {
  return mediaSource(dataSource(dataSrc));
}
