import { X, Y } from '../../layout/constraint.ts';
import type { Anchor, RelativeProps } from '../../layout/relative.ts';
import { Axis, ChainStyle } from '../../values/enums/layout.ts';
import { parseHorizontalAlign, parseVerticalAlign } from '../../values/enums/renumbered.ts';
import { parseNumber, parseText } from '../../values/parse.ts';
import { converted, enumOf, fields, orElse, several, type InputOf } from '../../values/takes.ts';
import { attribute, PARENT_MEASURE } from '../attribute.ts';
import { UNSET } from '../initial.ts';

/** `anchor` is a sibling's `id`, a guide line's, a barrier's, or `'__container__'`. */
const horizontal = converted(fields({ anchor: parseText, align: parseHorizontalAlign }), anchorOf);
const vertical = converted(fields({ anchor: parseText, align: parseVerticalAlign }), anchorOf);
const perAxis = fields({ horizontal: parseNumber, vertical: parseNumber });

/** Both enums count their start, middle and end from 1. */
function anchorOf({ anchor = '', align }: { anchor?: string; align?: number }): Anchor {
  return { anchor, at: (align as number) - 1 };
}

const parseRules = converted(
  fields({
    left: horizontal,
    start: horizontal,
    middle: horizontal,
    right: horizontal,
    end: horizontal,
    top: vertical,
    center: vertical,
    bottom: vertical,
    bias: perAxis,
  }),
  (rules): RelativeProps['alignRules'] => [
    {
      start: rules.start ?? rules.left,
      middle: rules.middle,
      end: rules.end ?? rules.right,
      bias: rules.bias?.horizontal,
    },
    { start: rules.top, middle: rules.center, end: rules.bottom, bias: rules.bias?.vertical },
  ],
);

export interface AlignRuleOption extends InputOf<typeof parseRules> {}

const parseChain = several(
  [enumOf(Axis), orElse(enumOf(ChainStyle), ChainStyle.SPREAD)],
  (axis, style): RelativeProps['chainMode'] =>
    axis === undefined ? undefined : { dim: axis === Axis.Horizontal ? X : Y, style },
);

const parseWeights = converted(perAxis, ({ horizontal = 0, vertical = 0 }): RelativeProps['chainWeight'] => [
  horizontal,
  vertical,
]);

/** Read by a parent that is a RelativeContainer. */
export const relativeAttributes = {
  /** Ties the node's edges and middle to those of its siblings or its RelativeContainer. */
  alignRules: attribute(parseRules, UNSET, PARENT_MEASURE),
  /** Makes the node the head of a chain of siblings that are tied to each other both ways. */
  chainMode: attribute(parseChain, UNSET, PARENT_MEASURE),
  /** Its share of the chain's free room. */
  chainWeight: attribute(parseWeights, { horizontal: 0, vertical: 0 }, PARENT_MEASURE),
};
