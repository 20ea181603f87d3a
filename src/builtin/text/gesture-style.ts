import type { BaseEvent, ClickEvent, Coordinates } from '../../node/input/events.ts';
import { SpanGestures } from '../../text/styled/attachments.ts';
import { callback, checkArguments, fields } from '../../values/takes.ts';

export interface GestureStyleInterface {
  onClick?: (event: ClickEvent) => void;
  /** After half a second, with a mouse button, a finger, Enter or Space. */
  onLongPress?: (event: BaseEvent & Coordinates & { readonly repeat: boolean }) => void;
}

/** Makes a range of a styled string a button. */
export class GestureStyle extends SpanGestures {
  constructor(value?: GestureStyleInterface) {
    super({ onClick: value?.onClick, onLongPress: value?.onLongPress });
    checkArguments('GestureStyle', fields({ onClick: callback, onLongPress: callback }), [value]);
  }
}
