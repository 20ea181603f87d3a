import { Rating, type RatingAttribute } from '../../src/builtin/rating/rating.ts';
import { defineControl, type FormControl } from '../../src/element/control.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkRating = ArkElement<RatingAttribute, OptionsIn<typeof Rating>> &
  FormControl & { value: number };
export const ArkRating = defineControl<ArkRating>(Rating, {
  inline: true,
  holds: 'rating',
  fallback: () => 0,
});

declare global {
  interface HTMLElementTagNameMap {
    'ark-rating': ArkRating;
  }
}
