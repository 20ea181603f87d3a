import type { Box } from '../../layout/box.ts';
import { X, type Dim } from '../../layout/constraint.ts';
import { display } from '../../layout/pixels.ts';
import { resolveTracks, type Track } from '../../layout/tracks.ts';
import { attribute, event, MEASURE, MEASURE_ANIMATED, type PropsOf } from '../../node/attribute.ts';
import { parseNonNegative, toVp } from '../../values/length.ts';
import { parseText } from '../../values/parse.ts';
import { itemScrollAttributes } from '../scroll/attributes.ts';

/** For Grid and WaterFlow. */
export const templateAttributes = {
  ...itemScrollAttributes,
  /** The columns, such as `'1fr 2fr'` or `'repeat(auto-fit, 90)'`. */
  columnsTemplate: attribute(parseText, '', MEASURE),
  /** The rows, in the same form. */
  rowsTemplate: attribute(parseText, '', MEASURE),
  /** The gap between columns. */
  columnsGap: attribute(parseNonNegative, 0, MEASURE_ANIMATED),
  /** The gap between rows. */
  rowsGap: attribute(parseNonNegative, 0, MEASURE_ANIMATED),
  /** The first or last item in view changed. */
  onScrollIndex: event<(first: number, last: number) => void>(),
};

type Props = PropsOf<typeof templateAttributes>;

export function gapAlong(box: Box, dim: Dim, room: number): number {
  const { columnsGap = 0, rowsGap = 0 } = box.props as Props;
  return toVp(dim === X ? columnsGap : rowsGap, room < Infinity ? room : 0);
}

export function tracksAlong(box: Box, dim: Dim, room: number): Track[] {
  const { columnsTemplate = '', rowsTemplate = '' } = box.props as Props;
  return resolveTracks(
    dim === X ? columnsTemplate : rowsTemplate,
    room,
    gapAlong(box, dim, room),
    display.density,
  );
}
