export interface ExpectedRateRange {
  min: number;
  max: number;
  /** Frames a second. At 0, the display decides. */
  expected: number;
}

/** Both times are nanoseconds: this frame's, and the one expected of the next. */
export type FrameCallback = (timestamp: number, targetTimestamp: number) => void;

/** Frames come a little early or late, and one that is nearly due must not wait a whole frame more. */
const SLACK_MS = 2;
const USUAL_FRAME_MS = 1000 / 60;

/** Calls back at a rate no higher than the display's. It is outside the frame pipeline, so a page can settle. */
export class FrameClock {
  rate = 0;
  private callback: FrameCallback | undefined;
  private request = 0;
  private due = 0;
  private last = 0;

  run(callback: FrameCallback | undefined): void {
    cancelAnimationFrame(this.request);
    this.callback = callback;
    this.due = this.last = 0;
    if (callback) this.request = requestAnimationFrame(this.tick);
  }

  private readonly tick = (time: number): void => {
    this.request = requestAnimationFrame(this.tick);
    const frame = this.last ? time - this.last : USUAL_FRAME_MS;
    this.last = time;
    if (time < this.due - SLACK_MS) return;
    const interval = this.rate > 0 ? 1000 / this.rate : 0;
    // Counting from when it was due keeps the average rate; after a pause it starts afresh.
    this.due = (time - this.due < interval ? this.due : time) + interval;
    this.callback?.(Math.round(time * 1e6), Math.round((time + Math.max(interval, frame)) * 1e6));
  };
}
