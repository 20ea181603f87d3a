import { parseColor } from '../../values/color.ts';
import { parseNonNegativeVp } from '../../values/length.ts';
import { fields, like, orElse, type InputOf } from '../../values/takes.ts';

export interface DividerLook {
  readonly strokeWidth?: number;
  readonly color?: string;
  readonly startMargin: number;
  readonly endMargin: number;
}

const style = fields({
  strokeWidth: parseNonNegativeVp,
  color: parseColor,
  startMargin: orElse(parseNonNegativeVp, 0),
  endMargin: orElse(parseNonNegativeVp, 0),
});

/** Null takes the line away. */
export const parseDividerStyle = like(
  [style],
  (input: InputOf<typeof style> | null | undefined): DividerLook | undefined =>
    style(input === null ? { strokeWidth: 0 } : input),
);
