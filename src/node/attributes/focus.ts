import { parseBoolean } from '../../values/parse.ts';
import { attribute } from '../attribute.ts';
import { focusByDefault, isFocusableByDefault, paintFocusOnTouch } from '../input/semantics.ts';

/** The ways to get the focus, other than the Tab key. */
export const focusAttributes = {
  /** Takes focus when it first appears. */
  defaultFocus: attribute(parseBoolean, false, { paint: focusByDefault }),
  /** Whether a press gives the node focus. */
  focusOnTouch: attribute(parseBoolean, isFocusableByDefault, { paint: paintFocusOnTouch }),
};
