// How a Text shows a styled string without importing one: the string brings its own view.
import type { BlockStyle, SelfMeasuring, TextLayout } from './paragraph.ts';

export const TEXT_CONTENT = /* @__PURE__ */ Symbol.for('ararat.textContent');

/** Tells a controller of its Text. */
export const TAKEN_BY = /* @__PURE__ */ Symbol();

/** What a view needs from the node that shows it. */
export interface TextHost {
  readonly path: string;
  /** For a span's `attach`, which knows its type. */
  readonly node: object;
  relayout(): void;
  /** Runs `task` after the frame's DOM writes. */
  drawLater(task: () => void): void;
  /** Makes `settled` wait for a picture. */
  waitFor(load: Promise<unknown>): void;
  /** Calls a span's handler with the ArkUI form of `event`, unless the node takes no input. */
  deliver(
    name: string,
    handler: (event: never) => void,
    event: MouseEvent | KeyboardEvent,
    extra?: object,
  ): void;
  /** Keeps a click from the `onClick` of the node and those above it. */
  consume(click: Event): void;
}

/** In vp. `left`, `top` and `textWidth` place the text inside the node's padding box, which is `width` by `height`. */
export interface TextFrame {
  readonly left: number;
  readonly top: number;
  readonly textWidth: number;
  readonly width: number;
  readonly height: number;
  readonly rtl: boolean;
}

export interface TextView extends SelfMeasuring {
  /** The lines, as last painted. */
  readonly root: HTMLElement;
  paint(element: HTMLElement, style: BlockStyle, layout: TextLayout, frame: TextFrame): void;
  dispose(): void;
}

/** A string as it was at one moment. Each Text that shows it makes a view of its own. */
export type TextContent = (host: TextHost) => TextView;

export interface TextSource {
  [TEXT_CONTENT](): TextContent | undefined;
}
