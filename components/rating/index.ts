import { Rating, type RatingAttribute } from '../../src/builtin/rating/rating.ts';
import { defineControl } from '../../src/element/control.ts';
import { RatingBridge, type RangeMembers } from '../../src/element/range-bridge.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkRating = ArkElement<RatingAttribute, OptionsIn<typeof Rating>> &
  RangeMembers & { value: number };
export const ArkRating = defineControl<ArkRating>(Rating, RatingBridge, { inline: true, holds: 'rating' });

declare global {
  interface HTMLElementTagNameMap {
    'ark-rating': ArkRating;
  }
}
