import { attribute, CONTENT, event, MEASURE, storedAs, writing, type PropsOf } from '../../node/attribute.ts';
import { sinceApi, UNSET } from '../../node/initial.ts';
import { theme } from '../../node/stylesheet.ts';
import { parseColor } from '../../values/color.ts';
import { BlurStyle } from '../../values/enums/paint.ts';
import { parseLength, parseNonNegativeVp, parseVp, type Length } from '../../values/length.ts';
import { parseBoolean, parseNonNegativeNumber, parseText } from '../../values/parse.ts';
import { converted, enumOf, fields, listOf, orElse, several } from '../../values/takes.ts';
import { parseFont } from '../text/font-attributes.ts';

/** The side of the popup that the bar is on. */
export enum IndexerAlign {
  Left = 0,
  Right = 1,
  START = 2,
  END = 3,
}

const selected = writing(Number, attribute(parseNonNegativeNumber, 0, CONTENT));

export const options = {
  /** The letters. */
  arrayValue: attribute(listOf(orElse(parseText, '')), [], MEASURE),
  /** The chosen index. It takes `$$`. */
  selected,
};

/** Below 0 it is 0, and not the default. */
const parseRadius = converted(parseVp, (radius) => Math.max(0, radius));

const onSelect = event<(index: number) => void>();

export const attributes = {
  /** The chosen index. It takes `$$`. */
  selected,
  /** The side of each letter's square. It shrinks until all fit. */
  itemSize: attribute((size: Length | undefined) => parseNonNegativeVp(size) || undefined, 16, MEASURE),
  /** Where the letters do not fit, shows a dot for each run of them. */
  autoCollapse: attribute(parseBoolean, sinceApi(12, true, false), MEASURE),
  /** The letters' colour. */
  color: attribute(parseColor, theme.hint, CONTENT),
  /** The letters' font. */
  font: attribute(parseFont, { size: 10 }, CONTENT),
  /** The chosen letter's colour. */
  selectedColor: attribute(parseColor, theme.brand, CONTENT),
  /** The colour behind it. */
  selectedBackgroundColor: attribute(parseColor, '#1A007DFF', CONTENT),
  /** Its font. */
  selectedFont: attribute(parseFont, { size: 10 }, CONTENT),
  /** The corners of the colour behind it. */
  itemBorderRadius: attribute(parseRadius, 8, CONTENT),
  /** Shows the chosen letter in a popup, with the items that `onRequestPopupData` gives. */
  usingPopup: attribute(parseBoolean, false, CONTENT),
  /** The side of the popup that the bar is on, and the gap between them. */
  alignStyle: attribute(
    several([orElse(enumOf(IndexerAlign), IndexerAlign.END), parseNonNegativeVp], (side, gap) => ({
      side,
      gap,
    })),
    IndexerAlign.END,
    CONTENT,
  ),
  /** The popup's place, from the middle of the bar's top edge. */
  popupPosition: attribute(fields({ x: parseLength, y: parseLength }), { x: 60, y: 48 }, CONTENT),
  /** The colour of the popup's letter. */
  popupColor: attribute(parseColor, theme.brand, CONTENT),
  /** Its font. */
  popupFont: attribute(parseFont, { size: 24 }, CONTENT),
  /** The colour behind it. */
  popupTitleBackground: attribute(parseColor, UNSET, CONTENT),
  /** The popup's colour. */
  popupBackground: attribute(parseColor, UNSET, CONTENT),
  /** Blurs what is behind the popup. */
  popupBackgroundBlurStyle: attribute(enumOf(BlurStyle), BlurStyle.COMPONENT_REGULAR, CONTENT),
  /** The colour of the popup's chosen item. */
  popupSelectedColor: attribute(parseColor, theme.text, CONTENT),
  /** The colour of its other items. */
  popupUnselectedColor: attribute(parseColor, theme.text, CONTENT),
  /** The items' font. */
  popupItemFont: attribute(parseFont, { size: 24 }, CONTENT),
  /** The colour behind the items. */
  popupItemBackgroundColor: attribute(parseColor, UNSET, CONTENT),
  /** The items' corners. The popup's own are 4 more. */
  popupItemBorderRadius: attribute(parseRadius, 24, CONTENT),
  /** Vibrates at each letter that a finger reaches, where the browser can. */
  enableHapticFeedback: attribute(parseBoolean, true),
  /** The user chose a letter. */
  onSelect,
  /** The older name of `onSelect`. */
  onSelected: storedAs('onSelect', onSelect),
  /** Gives the popup's items for a letter. */
  onRequestPopupData: event<(index: number) => string[]>(),
  /** The user chose an item of the popup. */
  onPopupSelect: event<(index: number) => void>(),
};

export type IndexerProps = PropsOf<typeof options & typeof attributes>;
