import { Controller } from '../../node/controller.ts';
import type { VideoNode } from './video-node.ts';

/** A browser seeks to the exact time, which is at least as near as any of these asks. */
export enum SeekMode {
  PreviousKeyframe = 0,
  NextKeyframe = 1,
  ClosestKeyframe = 2,
  Accurate = 3,
}

export abstract class VideoControls extends Controller<VideoNode> {
  /** `value` is in seconds. */
  setCurrentTime(value: number, _seekMode?: SeekMode): void {
    this.node?.seek(value);
  }

  /** Browsers allow it only in answer to a click or a key. */
  requestFullscreen(value: boolean): void {
    this.node?.setFullscreen(value !== false);
  }

  exitFullscreen(): void {
    this.node?.setFullscreen(false);
  }
}

/** A failure has reached `onError` already. */
function ignore(): void {}

/** Drives a Video. A call that does not fit the player's state does nothing. */
export class VideoController extends VideoControls {
  start(): void {
    this.node?.start().catch(ignore);
  }

  pause(): void {
    this.node?.player.pause().catch(ignore);
  }

  /** It keeps its picture, and plays from the beginning at the next `start`. */
  stop(): void {
    this.node?.player.stop().catch(ignore);
  }

  /** Loads the source again. */
  reset(): void {
    this.node?.load().catch(ignore);
  }
}

/** A VideoController whose calls tell when they are done, and reject where they do not fit the player's state. */
export class VideoControllerAsync extends VideoControls {
  async start(): Promise<void> {
    await this.node?.start();
  }

  async pause(): Promise<void> {
    await this.node?.player.pause();
  }

  async stop(): Promise<void> {
    await this.node?.player.stop();
  }

  async reset(): Promise<void> {
    await this.node?.load();
  }
}
