import { badValue, playerError, PlayerError } from '../../builtin/video/messages.ts';
import { Player, READY, type PlayerState, type Source } from '../../builtin/video/player.ts';
import { surfaceDestroyed } from '../../graphics/messages.ts';
import { findSurface, SHOW } from '../../graphics/surface.ts';
import * as missing from '../../sdk/missing.generated.ts';
import { reportError, warnUnsupported, type AraratError } from '../../values/report.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { checkArguments, fields } from '../../values/takes.ts';
import { Listeners, promiseOrCallback, type AsyncCallback } from '../callbacks.ts';
import { BufferingInfoType, MediaType, RATES, StateChangeReason, VideoScaleType } from './enums.ts';
import type { PlaybackSpeed, SeekMode } from './enums.ts';
import { dataSource, descriptorSource, urlSource } from './sources.ts';
import type { AVDataSrcDescriptor, AVFileDescriptor } from './sources.ts';

/** Times are in ms. */
export interface AVPlayerEvents {
  stateChange(state: PlayerState, reason: StateChangeReason): void;
  error(error: Error & { code: number | string }): void;
  timeUpdate(time: number): void;
  durationUpdate(duration: number): void;
  seekDone(time: number): void;
  speedDone(speed: PlaybackSpeed): void;
  playbackRateDone(rate: number): void;
  volumeChange(volume: number): void;
  endOfStream(): void;
  startRenderFrame(): void;
  videoSizeChange(width: number, height: number): void;
  bufferingUpdate(infoType: BufferingInfoType, value: number): void;
}

const EVENTS = `stateChange error timeUpdate durationUpdate seekDone speedDone playbackRateDone volumeChange
  endOfStream startRenderFrame videoSizeChange bufferingUpdate`.split(/\s+/);

export const SOURCE = /* @__PURE__ */ Symbol();

export interface MediaSource {
  readonly [SOURCE]: Source;
}

/** CSS's `object-fit` by VideoScaleType. The first leaves it to the XComponent's `renderFit`. */
const FITS = ['var(--ark-fit,fill)', 'cover', 'contain'];
const NO_OPTIONS = /* @__PURE__ */ fields({});

/** Plays sound, and video onto an XComponent's surface. */
export class AVPlayer {
  static {
    addStandIns(this.prototype, missing.media_AVPlayer);
  }

  readonly #listeners = new Listeners<Record<string, unknown>>('AVPlayer', EVENTS);
  readonly #player = new Player({
    stateChanged: (state, byBrowser) => this.#stateChanged(state, byBrowser),
    failed: (error) => this.#fail(error),
    timeChanged: (time) => this.#emit('timeUpdate', time),
    sought: (time) => this.#emit('seekDone', time),
    sizeChanged: () => this.#reportSize(),
    reachedEnd: () => this.#emit('endOfStream'),
  });
  #given: { url?: string; fdSrc?: AVFileDescriptor; dataSrc?: AVDataSrcDescriptor } = {};
  #surfaceId: string | undefined;
  #leaveSurface: (() => void) | undefined;
  #scaleType = VideoScaleType.VIDEO_SCALE_TYPE_FIT;
  #parking: HTMLElement | undefined;
  #reportedSize = '';
  #hasRendered = false;
  #isBuffering = false;

  constructor() {
    const player = this.#player;
    const { video } = player;
    const setBuffering = (isBuffering: boolean): void => {
      if (isBuffering === this.#isBuffering) return;
      this.#isBuffering = isBuffering;
      this.#emit('bufferingUpdate', BufferingInfoType[isBuffering ? 'BUFFERING_START' : 'BUFFERING_END'], 0);
    };
    video.addEventListener('waiting', () => setBuffering(true));
    video.addEventListener('canplay', () => setBuffering(false));
    video.addEventListener('progress', () => {
      const ahead = this.#ranges(video.buffered).find(
        ({ min, max }) => min <= player.time && player.time <= max,
      );
      if (ahead) this.#emit('bufferingUpdate', BufferingInfoType.CACHED_DURATION, ahead.max - player.time);
    });
    video.addEventListener(
      'durationchange',
      () => player.isReady && this.#emit('durationUpdate', player.duration),
    );
    video.addEventListener('playing', () => {
      if (!this.#hasRendered && video.videoWidth > 0) this.#emit('startRenderFrame');
      this.#hasRendered = true;
    });
  }

  /** Keeps a player that is held in state from being wrapped or copied. */
  get [Symbol.toStringTag](): string {
    return 'AVPlayer';
  }

  get state(): PlayerState {
    return this.#player.state;
  }

  /** In ms, and -1 while there is nothing to play. */
  get currentTime(): number {
    return this.#player.isReady ? this.#player.time : -1;
  }

  /** In ms. It is -1 while there is nothing to play, and for a live stream. */
  get duration(): number {
    return this.#player.duration;
  }

  /** In px. */
  get width(): number {
    return this.#player.video.videoWidth;
  }

  get height(): number {
    return this.#player.video.videoHeight;
  }

  // A source can be set while the player is idle, and makes it initialized.

  get url(): string | undefined {
    return this.#given.url;
  }

  set url(url: string | undefined) {
    this.#open('url', { url }, () => urlSource(url));
  }

  get fdSrc(): AVFileDescriptor | undefined {
    return this.#given.fdSrc;
  }

  set fdSrc(fdSrc: AVFileDescriptor | undefined) {
    this.#open('fdSrc', { fdSrc }, () => descriptorSource(fdSrc));
  }

  get dataSrc(): AVDataSrcDescriptor | undefined {
    return this.#given.dataSrc;
  }

  set dataSrc(dataSrc: AVDataSrcDescriptor | undefined) {
    this.#open('dataSrc', { dataSrc }, () => dataSource(dataSrc));
  }

  async setMediaSource(src: MediaSource, strategy?: object): Promise<void> {
    checkArguments("AVPlayer.setMediaSource's strategy", NO_OPTIONS, [strategy]);
    if (!src?.[SOURCE])
      throw playerError(
        PlayerError.Parameter,
        badValue('source', src, 'what createMediaSourceWithUrl() gave'),
      );
    await this.#player.open('setMediaSource()', src[SOURCE]);
  }

  get surfaceId(): string | undefined {
    return this.#surfaceId;
  }

  /** The surface that shows the video. It may change while the video plays. */
  set surfaceId(id: string | undefined) {
    this.#leaveSurface?.();
    [this.#surfaceId, this.#leaveSurface] = [id, undefined];
    if (!id) return;
    this.#attempt(() => {
      const surface = findSurface(id);
      if (!surface) throw playerError(PlayerError.Parameter, surfaceDestroyed(id));
      this.#leaveSurface = surface[SHOW]('a player', this.#player.video, () => this.#park());
    });
  }

  get loop(): boolean {
    return this.#player.video.loop;
  }

  set loop(loop: boolean) {
    this.#player.video.loop = loop;
  }

  get videoScaleType(): VideoScaleType {
    return this.#scaleType;
  }

  set videoScaleType(type: VideoScaleType) {
    this.#scaleType = type in FITS ? type : VideoScaleType.VIDEO_SCALE_TYPE_FIT;
    this.#player.video.style.objectFit = FITS[this.#scaleType];
  }

  prepare(callback?: AsyncCallback<void>): Promise<void> {
    return promiseOrCallback(callback, () => this.#player.prepare());
  }

  play(callback?: AsyncCallback<void>): Promise<void> {
    return promiseOrCallback(callback, () => this.#player.play());
  }

  pause(callback?: AsyncCallback<void>): Promise<void> {
    return promiseOrCallback(callback, () => this.#player.pause());
  }

  stop(callback?: AsyncCallback<void>): Promise<void> {
    return promiseOrCallback(callback, () => this.#player.stop());
  }

  reset(callback?: AsyncCallback<void>): Promise<void> {
    return promiseOrCallback(callback, () => this.#player.reset());
  }

  release(callback?: AsyncCallback<void>): Promise<void> {
    return promiseOrCallback(callback, () => this.#player.release());
  }

  /** A browser seeks to the exact time, which is at least as near as any mode asks. */
  seek(timeMs: number, _mode?: SeekMode): void {
    this.#attempt(() => this.#player.seek(inRange('time', timeMs, -1, Number.MAX_SAFE_INTEGER)));
  }

  /** From 0 to 1. */
  setVolume(volume: number): void {
    this.#whenReady('setVolume()', () => {
      this.#player.video.volume = inRange('volume', volume, 0, 1);
      this.#emit('volumeChange', volume);
    });
  }

  setSpeed(speed: PlaybackSpeed): void {
    this.#whenReady('setSpeed()', () => {
      this.#player.rate = RATES[Math.trunc(inRange('PlaybackSpeed', speed, 0, RATES.length - 1))];
      this.#emit('speedDone', speed);
    });
  }

  setPlaybackRate(rate: number): void {
    this.#whenReady('setPlaybackRate()', () => {
      this.#player.rate = inRange('rate', rate, 0.125, 8);
      this.#emit('playbackRateDone', rate);
    });
  }

  async getPlaybackRate(): Promise<number> {
    return this.#player.video.playbackRate;
  }

  getPlaybackPosition(): number {
    return this.currentTime;
  }

  async getLoadedTimeRanges(): Promise<{ min: number; max: number }[]> {
    return this.#ranges(this.#player.video.buffered);
  }

  async getSeekableTimeRanges(): Promise<{ min: number; max: number }[]> {
    return this.#ranges(this.#player.video.seekable);
  }

  isSeekContinuousSupported(): boolean {
    return this.#player.isReady;
  }

  setMediaMuted(mediaType: MediaType, muted: boolean): Promise<void> {
    return this.#player.when('setMediaMuted()', READY, () => {
      if (mediaType === MediaType.MEDIA_TYPE_AUD) this.#player.muted = muted;
      else warnUnsupported(`AVPlayer.setMediaMuted for ${MediaType[mediaType]}`);
    });
  }

  /** As on a device, a second callback for an event takes the place of the first. */
  on<Type extends keyof AVPlayerEvents>(type: Type, callback: AVPlayerEvents[Type]): void {
    this.#listeners.off(type);
    this.#listeners.on(type, (args) => Reflect.apply(callback, undefined, args as unknown[]));
  }

  off<Type extends keyof AVPlayerEvents>(type: Type, _callback?: AVPlayerEvents[Type]): void {
    this.#listeners.off(type);
  }

  #emit<Type extends keyof AVPlayerEvents>(type: Type, ...args: Parameters<AVPlayerEvents[Type]>): void {
    this.#listeners.emit(type, args);
  }

  #fail(error: AraratError): void {
    if (this.#listeners.has('error')) this.#emit('error', error);
    else reportError(error, 'an AVPlayer');
  }

  /** A call with no promise to reject reports its failure as an event, and the state stays. */
  #attempt(run: () => unknown): void {
    (async () => run())().catch((error: AraratError) => this.#fail(error));
  }

  #whenReady(call: string, run: () => void): void {
    this.#attempt(() => this.#player.when(call, READY, run));
  }

  #open(name: string, given: object, source: () => Source): void {
    this.#given = given;
    this.#attempt(() => this.#player.open(name, source()));
  }

  #ranges(ranges: TimeRanges): { min: number; max: number }[] {
    return Array.from({ length: ranges.length }, (_, at) => ({
      min: Math.round(ranges.start(at) * 1000),
      max: Math.round(ranges.end(at) * 1000),
    }));
  }

  /** A player outlives its surface, but a browser pauses a video that leaves the document. */
  #park(): void {
    if (this.state !== 'playing') return;
    this.#parking ??= Object.assign(document.createElement('div'), { hidden: true });
    document.body.appendChild(this.#parking).append(this.#player.video);
  }

  #reportSize(): void {
    const { width, height } = this;
    if (`${width} ${height}` === this.#reportedSize) return;
    this.#reportedSize = `${width} ${height}`;
    this.#emit('videoSizeChange', width, height);
  }

  #stateChanged(state: PlayerState, byBrowser: boolean): void {
    if (state === 'idle') [this.loop, this.#player.rate, this.#reportedSize] = [false, 1, ''];
    if (state === 'released') this.surfaceId = undefined;
    if (state === 'released' || state === 'idle') this.#parking?.remove();
    if (state === 'prepared') {
      this.#hasRendered = false;
      this.#emit('durationUpdate', this.duration);
    }
    const isOutside = byBrowser && state !== 'completed';
    this.#emit('stateChange', state, isOutside ? StateChangeReason.BACKGROUND : StateChangeReason.USER);
  }
}

function inRange(what: string, value: number, least: number, most: number): number {
  if (value >= least && value <= most) return value;
  throw playerError(PlayerError.Parameter, badValue(what, value, `a number from ${least} to ${most}`));
}
