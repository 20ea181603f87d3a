import { X, Y } from '../../layout/constraint.ts';
import type { Anchor, RelativeProps } from '../../layout/relative.ts';
import type { Axis, ChainStyle, HorizontalAlign, VerticalAlign } from '../../values/enums/layout.ts';
import { attribute, PARENT_MEASURE } from '../attribute.ts';

interface Tie<Align> {
  /** A sibling's `id`, a guide line's, a barrier's, or `'__container__'`. */
  anchor: string;
  align: Align;
}

export interface AlignRuleOption {
  left?: Tie<HorizontalAlign>;
  start?: Tie<HorizontalAlign>;
  middle?: Tie<HorizontalAlign>;
  right?: Tie<HorizontalAlign>;
  end?: Tie<HorizontalAlign>;
  top?: Tie<VerticalAlign>;
  center?: Tie<VerticalAlign>;
  bottom?: Tie<VerticalAlign>;
  bias?: { horizontal?: number; vertical?: number };
}

const anchorOf = (tie: Tie<number> | undefined): Anchor | undefined =>
  tie && { anchor: tie.anchor, at: tie.align };

function parseRules(rules: AlignRuleOption | undefined): RelativeProps['alignRules'] {
  return (
    rules && [
      {
        start: anchorOf(rules.start ?? rules.left),
        middle: anchorOf(rules.middle),
        end: anchorOf(rules.end ?? rules.right),
        bias: rules.bias?.horizontal,
      },
      {
        start: anchorOf(rules.top),
        middle: anchorOf(rules.center),
        end: anchorOf(rules.bottom),
        bias: rules.bias?.vertical,
      },
    ]
  );
}

/** Read by a parent that is a RelativeContainer. */
export const relativeAttributes = {
  /** Ties the node's edges and middle to those of its siblings or its RelativeContainer. */
  alignRules: attribute(parseRules, PARENT_MEASURE),
  /** Makes the node the head of a chain of siblings that are tied to each other both ways. */
  chainMode: attribute(
    (axis: Axis, style: ChainStyle): RelativeProps['chainMode'] => ({ dim: axis ? X : Y, style }),
    PARENT_MEASURE,
  ),
  /** Its share of the chain's free room. */
  chainWeight: attribute(
    (weight: { horizontal?: number; vertical?: number } | undefined): RelativeProps['chainWeight'] => [
      weight?.horizontal ?? 0,
      weight?.vertical ?? 0,
    ],
    PARENT_MEASURE,
  ),
};
