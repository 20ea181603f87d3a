import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import type { Constraint } from '../../layout/constraint.ts';
import { display } from '../../layout/pixels.ts';
import { inEffect } from '../../node/initial.ts';
import { setAttribute } from '../../node/input/semantics.ts';
import { ArkNode } from '../../node/node.ts';
import { warn } from '../../values/report.ts';
import { fitOf, pictureSize } from '../image/fit.ts';
import type { VideoProps } from './attributes.ts';
import { cannotPlay, noFullscreen } from './messages.ts';
import { Player, type PlayerState } from './player.ts';

/** The shape that it is laid out in until its own is known. */
const USUAL_SIZE = { width: 320, height: 180 };
const NO_PICTURE = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>';

const seconds = (ms: number): number => Math.max(0, Math.floor(ms / 1000));

export class VideoNode extends ArkNode<VideoProps> implements LayoutAlgorithm {
  private made: Player | undefined;
  private requested: string | undefined;
  private second = 0;
  private autoPlayed = false;

  get player(): Player {
    return (this.made ??= new Player({
      stateChanged: (state) => this.stateChanged(state),
      failed: (error) => {
        if (this.props.onError) this.emit('onError', error);
        else warn(cannotPlay(this.requested ?? ''), this.path);
      },
      timeChanged: (time) => {
        if (seconds(time) !== this.second) this.emit('onUpdate', { time: (this.second = seconds(time)) });
      },
      seeking: (time) => this.emit('onSeeking', { time: seconds(time) }),
      sought: (time) => this.emit('onSeeked', { time: seconds(time) }),
      sizeChanged: () => this.box.invalidate(),
    }));
  }

  override get control(): HTMLElement | null {
    return this.element && inEffect(this).controls ? this.player.video : super.control;
  }

  async load(): Promise<void> {
    const { player } = this;
    const { src } = this.props;
    [this.requested, this.autoPlayed] = [src, false];
    const steps = [player.reset()];
    if (src) steps.push(player.open('src', src), player.prepare());
    await Promise.all(steps);
  }

  start(): Promise<void> {
    this.followSource();
    return this.player.playAgain();
  }

  seek(time: number): void {
    this.followSource();
    if (Number.isFinite(time)) this.player.seek(time * 1000).catch(() => {});
  }

  setFullscreen(wanted: boolean): void {
    const { video } = this.player;
    if (wanted === video.matches(':fullscreen')) return;
    const change = async (): Promise<void> =>
      wanted ? video.requestFullscreen() : document.exitFullscreen();
    change().catch(() => warn(noFullscreen(), this.path));
  }

  /** Loading starts at the first measure, so that the items of a long List load when they come near. */
  measure(box: Box, own: Constraint): void {
    this.followSource();
    const { videoWidth, videoHeight } = this.player.video;
    const natural = { width: videoWidth / display.density, height: videoHeight / display.density };
    box.setSize(...pictureSize(box, own, videoWidth > 0 ? natural : USUAL_SIZE, false));
  }

  override createElement(): HTMLElement {
    const element = super.createElement();
    const { video } = this.player;
    element.append(video);
    video.addEventListener('fullscreenchange', () =>
      this.emit('onFullscreenChange', { fullscreen: video.matches(':fullscreen') }),
    );
    return element;
  }

  override paintContent(): void {
    const { player, props, box } = this;
    const { video } = player;
    const { controls, loop, objectFit, currentProgressRate, surfaceBackgroundColor } = inEffect(this);
    const { top, right, bottom, left } = box.padding;
    const [fit, position] = fitOf(objectFit);
    video.style.cssText =
      `left:${left}px;top:${top}px;width:calc(100% - ${left + right}px);height:calc(100% - ${top + bottom}px);` +
      `object-fit:${fit};object-position:${position};background:${surfaceBackgroundColor}`;
    const first = props.posterOptions?.showFirstFrame;
    setAttribute(
      video,
      'poster',
      first ? undefined : (props.previewUri ?? (first === false ? NO_PICTURE : undefined)),
    );
    Object.assign(video, { controls, loop });
    this.autoPlay();
    // Only a change is passed on, since the user can set these two with the controls.
    if (video.defaultPlaybackRate !== currentProgressRate) player.rate = currentProgressRate;
    if (video.defaultMuted !== (props.muted === true))
      player.muted = video.defaultMuted = props.muted === true;
  }

  override dispose(): void {
    super.dispose();
    void this.made?.release();
  }

  private followSource(): void {
    if (this.props.src !== this.requested) this.load().catch(() => {});
  }

  private autoPlay(): void {
    if (!this.props.autoPlay || this.autoPlayed || this.player.state !== 'prepared') return;
    this.autoPlayed = true;
    this.player.play().catch(() => {});
  }

  private stateChanged(state: PlayerState): void {
    if (this.disposed) return;
    if (state === 'playing') this.emit('onStart');
    else if (state === 'paused') this.emit('onPause');
    else if (state === 'stopped') this.emit('onStop');
    else if (state === 'completed') this.emit('onFinish');
    else if (state === 'prepared') {
      this.second = 0;
      this.emit('onPrepared', { duration: seconds(this.player.duration) });
      this.invalidateContent();
    }
  }
}
