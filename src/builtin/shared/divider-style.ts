import { parseColor, type ColorInput } from '../../values/color.ts';
import { parseNonNegativeVp, type Length } from '../../values/length.ts';

export interface DividerStyle {
  strokeWidth?: Length;
  color?: ColorInput;
  startMargin?: Length;
  endMargin?: Length;
}

export interface DividerLook {
  readonly strokeWidth?: number;
  readonly color?: string;
  readonly startMargin: number;
  readonly endMargin: number;
}

/** Null takes the line away. */
export function parseDividerStyle(style: DividerStyle | null | undefined): DividerLook | undefined {
  if (style === undefined) return undefined;
  return {
    strokeWidth: style === null ? 0 : parseNonNegativeVp(style.strokeWidth),
    color: parseColor(style?.color),
    startMargin: parseNonNegativeVp(style?.startMargin) ?? 0,
    endMargin: parseNonNegativeVp(style?.endMargin) ?? 0,
  };
}
