// What a UIContext's `getFont` and `getMeasureUtils` give.
import * as missing from '../../sdk/missing.generated.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { getSystemFontList, registerFont } from './font.ts';
import MeasureText from './measure.ts';

export function getFont() {
  return addStandIns({ registerFont, getSystemFontList }, missing.UIContext_Font);
}

export function getMeasureUtils() {
  const { measureText, measureTextSize } = MeasureText;
  return addStandIns({ measureText, measureTextSize }, missing.MeasureUtils);
}
