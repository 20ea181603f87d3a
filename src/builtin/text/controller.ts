import { signal } from '@preact/signals-core';
import { afterPaint } from '../../node/frame.ts';
import type { ArkNode } from '../../node/node.ts';
import * as missing from '../../sdk/missing.generated.ts';
import { TAKEN_BY, TEXT_CONTENT, type TextContent, type TextSource } from '../../text/content.ts';
import { LayoutManager } from '../../text/geometry/layout-manager.ts';
import type { StyledString } from '../../text/styled/styled-string.ts';
import { parameterError, wrongType } from '../../text/styled/messages.ts';
import { noteEnvironmentRead } from '../../values/environment.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { checkArguments, fields, only } from '../../values/takes.ts';
import { select } from './selection.ts';
import { linesOf } from './text-lines.ts';
import type { TextNode } from './text.ts';

/** Gives a styled string to the Text that takes it as its `controller`. */
export class TextController implements TextSource {
  static {
    addStandIns(this.prototype, missing.TextController);
  }

  private readonly shown = signal<StyledString | undefined>(undefined);
  /** The last Text to take it. */
  private node: TextNode | undefined;

  /** Keeps a controller that is held in state from being wrapped or copied. */
  get [Symbol.toStringTag](): string {
    return 'Controller';
  }

  [TEXT_CONTENT](): TextContent | undefined {
    // This makes a binding of the Text's option, though the controller itself is a constant.
    noteEnvironmentRead();
    return this.shown.value?.[TEXT_CONTENT]();
  }

  [TAKEN_BY](node: ArkNode): void {
    if (node !== this.node) node.onDispose(() => node === this.node && (this.node = undefined));
    this.node = node as TextNode;
  }

  /** Shows the string as it is now. It is kept for a Text that has not been built yet. */
  setStyledString(value: StyledString): void {
    if (!value?.[TEXT_CONTENT])
      throw parameterError('TextController.setStyledString', wrongType('a StyledString', value));
    this.shown.value = value.subStyledString(0);
  }

  /** It follows the Text, and may be asked for before that is built. */
  getLayoutManager(): LayoutManager {
    return new LayoutManager(() => linesOf(this.node));
  }

  /** The browser decides whether a menu shows. */
  setTextSelection(
    selectionStart: number | undefined,
    selectionEnd: number | undefined,
    options?: { menuPolicy?: number },
  ): void {
    checkArguments('TextController.setTextSelection', fields({ menuPolicy: only<number>(0) }), [options]);
    // After the frame, so that it applies to a string that has just been set.
    afterPaint(() => this.node && select(this.node, selectionStart ?? 0, selectionEnd ?? 0));
  }

  /** The menu is the browser's, and goes with the selection. */
  closeSelectionMenu(): void {
    this.setTextSelection(0, 0);
  }
}
