// The state machine that Video and AVPlayer share, over one <video>.
import { trackLoad } from '../../node/frame.ts';
import { warn, type AraratError } from '../../values/report.ts';
import { cannotPlay, cannotSeek, playerError, PlayerError, startedMuted, wrongState } from './messages.ts';

export type PlayerState =
  'idle' | 'initialized' | 'prepared' | 'playing' | 'paused' | 'completed' | 'stopped' | 'released' | 'error';

/** The states in which there is something to play. */
export const READY: readonly PlayerState[] = ['prepared', 'playing', 'paused', 'completed'];

/** Times are whole ms. */
export interface PlayerListener {
  /** `byBrowser`: no call asked for it, as when the user presses a media key. */
  stateChanged(state: PlayerState, byBrowser: boolean): void;
  failed(error: AraratError): void;
  timeChanged(time: number): void;
  sought(time: number): void;
  sizeChanged(): void;
  seeking?(time: number): void;
  /** Also at the end of each round of a loop. */
  reachedEnd?(): void;
}

/** A source that has to be read first comes as a function, and gives a Blob. */
export type Source = string | (() => Promise<Blob>);

const ACTIVATIONS = ['click', 'keyup', 'touchend'];

/** The element reports a missing file and a wrong format alike, so the server is asked which it was. */
async function causeOf(url: string, error: MediaError | null): Promise<PlayerError> {
  if (error?.code === MediaError.MEDIA_ERR_NETWORK) return PlayerError.IO;
  if (error?.code === MediaError.MEDIA_ERR_DECODE || /^(blob|data):/.test(url)) return PlayerError.Format;
  const response = await fetch(url, { method: 'HEAD', mode: 'no-cors' }).catch(() => undefined);
  if (response?.status === 404) return PlayerError.NotFound;
  return response && (response.ok || response.type === 'opaque') ? PlayerError.Format : PlayerError.IO;
}

/** Its calls take effect in the order in which they were made, each once the last has ended. */
export class Player {
  readonly video = document.createElement('video');
  state: PlayerState = 'idle';
  private source: Source = '';
  private blobUrl = '';
  private queue: Promise<unknown> = Promise.resolve();
  /** Ends the wait of a `prepare` or a `play`, which the network could make endless. */
  private interrupt: (() => void) | undefined;
  private interruptions = 0;
  private isSeeking = false;
  private wantsMuted = false;
  private awaitsUser: AbortController | undefined;

  constructor(private readonly listener: PlayerListener) {
    const { video } = this;
    video.playsInline = true;
    video.preload = 'auto';
    const on = (type: keyof HTMLVideoElementEventMap, run: () => void): void =>
      video.addEventListener(type, () => this.isReady && run());
    // An event may arrive after a later call has undone it, so each looks at how things stand now.
    on('playing', () => video.paused || this.enter('playing', true));
    on('pause', () => video.paused && !video.ended && this.state === 'playing' && this.enter('paused', true));
    on('ended', () => {
      listener.reachedEnd?.();
      this.enter('completed', true);
    });
    on('timeupdate', () => listener.timeChanged(this.time));
    on('resize', () => listener.sizeChanged());
    on('seeking', () => {
      const startsAgain = video.currentTime === 0 && !this.isSeeking && !video.paused;
      if (startsAgain && video.loop) return listener.reachedEnd?.();
      if (startsAgain) return;
      this.isSeeking = true;
      listener.seeking?.(this.time);
    });
    on('seeked', () => {
      if (!this.isSeeking || video.seeking) return;
      this.isSeeking = false;
      listener.sought(this.time);
    });
    on('error', () => void this.enqueue(async () => this.isReady && (await this.fail())));
  }

  get isReady(): boolean {
    return READY.includes(this.state);
  }

  get time(): number {
    return Math.round(this.video.currentTime * 1000);
  }

  /** -1 until it is prepared, and for a live stream. */
  get duration(): number {
    const { duration } = this.video;
    return this.isReady && Number.isFinite(duration) ? Math.round(duration * 1000) : -1;
  }

  set muted(muted: boolean) {
    this.wantsMuted = muted;
    this.video.muted = muted || this.awaitsUser !== undefined;
  }

  set rate(rate: number) {
    this.video.playbackRate = this.video.defaultPlaybackRate = rate;
  }

  /** Runs `task` in its turn, if the state is then one of `allowed`. Otherwise it rejects. */
  when<T>(call: string, allowed: readonly PlayerState[], task: () => T | Promise<T>): Promise<T> {
    return this.enqueue(() => {
      if (allowed.includes(this.state)) return task();
      throw playerError(PlayerError.NotPermitted, wrongState(call, this.state, allowed));
    });
  }

  open(call: string, source: Source): Promise<void> {
    return this.when(call, ['idle'], () => {
      this.source = source;
      this.enter('initialized');
    });
  }

  prepare(): Promise<void> {
    const turn = this.interruptions;
    return this.when('prepare()', ['initialized', 'stopped', 'prepared'], () => this.getReady(turn));
  }

  play(): Promise<void> {
    return this.when('play()', READY, () => this.run());
  }

  /** Plays, from the beginning if it was stopped. */
  playAgain(): Promise<void> {
    const turn = this.interruptions;
    return this.when('start()', [...READY, 'stopped'], async () => {
      await this.getReady(turn);
      if (this.isReady) await this.run();
    });
  }

  pause(): Promise<void> {
    return this.when('pause()', ['playing', 'paused'], () => {
      this.video.pause();
      this.enter('paused');
    });
  }

  seek(time: number): Promise<void> {
    return this.when('seek()', READY, () => {
      const { video } = this;
      const { seekable } = video;
      if (time > 0 && !(seekable.length > 0 && seekable.end(seekable.length - 1) > 0))
        warn(cannotSeek(video.currentSrc));
      this.isSeeking = true;
      video.currentTime = Math.max(0, time) / 1000;
    });
  }

  stop(): Promise<void> {
    return this.when('stop()', [...READY, 'stopped'], () => {
      this.video.pause();
      this.enter('stopped');
    });
  }

  reset(): Promise<void> {
    return this.end('reset()', 'idle');
  }

  release(): Promise<void> {
    return this.end('release()', 'released');
  }

  private async getReady(turn: number): Promise<void> {
    if (this.isReady || turn !== this.interruptions) return;
    const loaded = await trackLoad(this.unlessInterrupted(this.load(turn)));
    if (loaded === false) throw await this.fail();
    if (!loaded) return;
    this.enter('prepared');
    if (this.video.videoWidth > 0) this.listener.sizeChanged();
  }

  /** The state does not wait for data, or a `pause` would have to. */
  private async run(): Promise<void> {
    await this.start();
    if (!this.video.paused) this.enter('playing');
  }

  private end(call: string, state: PlayerState): Promise<void> {
    this.interruptions++;
    this.interrupt?.();
    return this.enqueue(() => {
      if (this.state === 'released' && state !== 'released')
        throw playerError(PlayerError.NotPermitted, wrongState(call, this.state, ['in use']));
      this.unload();
      this.enter(state);
    });
  }

  private enqueue<T>(task: () => T | Promise<T>): Promise<T> {
    const result = this.queue.then(task);
    this.queue = result.catch(() => {});
    // A promise of its own, so that a failure which the app ignores is still reported as unhandled.
    return result.then();
  }

  private enter(state: PlayerState, byBrowser = false): void {
    if (state === this.state) return;
    this.state = state;
    this.listener.stateChanged(state, byBrowser);
  }

  private unlessInterrupted<T>(wait: Promise<T>): Promise<T | void> {
    return Promise.race([wait, new Promise<void>((resolve) => (this.interrupt = resolve))]);
  }

  /** False if it failed. */
  private async load(turn: number): Promise<boolean> {
    const { video, source } = this;
    this.unload();
    if (typeof source !== 'string') {
      const blob = await source().catch(() => undefined);
      if (!blob || turn !== this.interruptions) return false;
      this.blobUrl = URL.createObjectURL(blob);
    }
    video.src = this.blobUrl || String(source);
    // Phones load no more than the metadata until they are told to play.
    return new Promise((resolve) => {
      video.onloadedmetadata = () => resolve(true);
      video.onerror = () => resolve(false);
    });
  }

  private unload(): void {
    const { video } = this;
    this.isSeeking = false;
    this.stopAwaitingUser();
    URL.revokeObjectURL(this.blobUrl);
    this.blobUrl = '';
    if (!video.hasAttribute('src')) return;
    video.removeAttribute('src');
    video.load();
  }

  private async fail(): Promise<AraratError> {
    const { src, error } = this.video;
    const code = src ? await trackLoad(this.unlessInterrupted(causeOf(src, error))) : undefined;
    const failure = playerError(code ?? PlayerError.IO, cannotPlay(src || 'The source'));
    this.listener.failed(failure);
    this.enter('error');
    return failure;
  }

  /** A device plays whenever it is told to. A browser may do so only without sound, until the user acts. */
  private async start(): Promise<void> {
    const { video } = this;
    const refusal = video.play().catch((error: Error) => error.name);
    if (!video.paused || (await refusal) !== 'NotAllowedError') return;
    warn(startedMuted());
    const { signal } = (this.awaitsUser ??= new AbortController());
    const resume = (): void => {
      const wasBlocked = video.paused && !video.played.length;
      this.stopAwaitingUser();
      if (wasBlocked && this.state === 'prepared') video.play().catch(() => {});
    };
    for (const type of ACTIVATIONS) addEventListener(type, resume, { signal, capture: true });
    video.muted = true;
    video.play().catch(() => {});
  }

  private stopAwaitingUser(): void {
    if (!this.awaitsUser) return;
    this.awaitsUser.abort();
    this.awaitsUser = undefined;
    this.video.muted = this.wantsMuted;
  }
}
