import { signal } from '@preact/signals-core';
import * as missing from '../../sdk/missing.generated.ts';
import { TEXT_CONTENT, type TextContent, type TextSource } from '../../text/content.ts';
import type { StyledString } from '../../text/styled/styled-string.ts';
import { parameterError, wrongType } from '../../text/styled/messages.ts';
import { noteEnvironmentRead } from '../../values/environment.ts';
import { addStandIns } from '../../values/stand-ins.ts';

/** Gives a styled string to the Text that takes it as its `controller`. */
export class TextController implements TextSource {
  static {
    addStandIns(this.prototype, missing.TextController);
  }

  private readonly shown = signal<StyledString | undefined>(undefined);

  /** Keeps a controller that is held in state from being wrapped or copied. */
  get [Symbol.toStringTag](): string {
    return 'Controller';
  }

  [TEXT_CONTENT](): TextContent | undefined {
    // This makes a binding of the Text's option, though the controller itself is a constant.
    noteEnvironmentRead();
    return this.shown.value?.[TEXT_CONTENT]();
  }

  /** Shows the string as it is now. It is kept for a Text that has not been built yet. */
  setStyledString(value: StyledString): void {
    if (!value?.[TEXT_CONTENT])
      throw parameterError('TextController.setStyledString', wrongType('a StyledString', value));
    this.shown.value = value.subStyledString(0);
  }

  /** @unsupported */
  declare closeSelectionMenu: () => void;

  /** @unsupported */
  declare getLayoutManager: () => unknown;
}
