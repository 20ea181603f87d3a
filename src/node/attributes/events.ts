import { clamp, parseNumber } from '../../values/parse.ts';
import { callback, listOf, several } from '../../values/takes.ts';
import { attribute, event, takingFunction, type Effects } from '../attribute.ts';
import type { Area, Size } from '../geometry.ts';
import { UNSET } from '../initial.ts';
import type { ClickEvent, HoverEvent, KeyEvent, MouseEvent, TouchEvent } from '../input/events.ts';
import { listenForFocus, listenForKeys } from '../input/keyboard.ts';
import { listenForClicks, listenForHover, listenForMouse } from '../input/pointer.ts';
import { listenForTouches } from '../input/touch.ts';
import { watchExtent, watchPresence } from '../observers.ts';

type VisibleAreaHandler = (isExpanding: boolean, currentRatio: number) => void;

const parseVisibleArea = several(
  [listOf(parseNumber), callback<VisibleAreaHandler>],
  (ratios, handler) => handler && { ratios: (ratios ?? []).map((ratio = 0) => clamp(ratio, 0, 1)), handler },
);

const PRESENCE: Effects = { changed: watchPresence };
const EXTENT: Effects = { changed: watchExtent };

export const eventAttributes = {
  /** A click, a tap, or Enter or Space while focused. Only the innermost handler runs. */
  onClick: event<(event: ClickEvent) => void>({ paint: listenForClicks }),
  /** Fingers, a pen or the left mouse button going down, moving and coming up. It bubbles. */
  onTouch: event<(event: TouchEvent) => void>({ paint: listenForTouches }),
  /** The mouse or pen enters or leaves. */
  onHover: event<(isHover: boolean, event: HoverEvent) => void>({ paint: listenForHover }),
  /** Mouse buttons and movement. It bubbles. */
  onMouse: event<(event: MouseEvent) => void>({ paint: listenForMouse }),
  /** A key goes down or up while the focus is here or inside. Return true to consume it. */
  onKeyEvent: event<(event: KeyEvent) => boolean | void>({ paint: listenForKeys }),
  /** The node, or something inside it, gets the focus. */
  onFocus: event<() => void>({ paint: listenForFocus }),
  /** The focus leaves the node and all inside it. */
  onBlur: event<() => void>({ paint: listenForFocus }),
  /** The node joined a tree on screen. It runs before layout. */
  onAttach: event<() => void>(PRESENCE),
  /** The node left the tree. */
  onDetach: event<() => void>(PRESENCE),
  /** The node joined a tree on screen. It runs after paint. */
  onAppear: event<() => void>(PRESENCE),
  /** The node that had appeared left the tree. */
  onDisAppear: event<() => void>(PRESENCE),
  /** Layout or scrolling changed the node's size or place. */
  onAreaChange: event<(oldValue: Area, newValue: Area) => void>(EXTENT),
  /** Layout changed the node's size. */
  onSizeChange: event<(oldValue: Size, newValue: Size) => void>(EXTENT),
  /** The visible share of the node crossed one of `ratios`. */
  onVisibleAreaChange: takingFunction(attribute(parseVisibleArea, UNSET, EXTENT)),
};
