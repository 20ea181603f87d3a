// Written by `npm run generate`. To write this element by hand, delete this line.
import { ImageAnimator, type ImageAnimatorAttribute } from '../../src/builtin/image-animator/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';

export type ArkImageAnimator = ArkElement<ImageAnimatorAttribute>;
export const ArkImageAnimator = defineBuiltIn<ArkImageAnimator>(ImageAnimator);

declare global {
  interface HTMLElementTagNameMap {
    'ark-image-animator': ArkImageAnimator;
  }
}
