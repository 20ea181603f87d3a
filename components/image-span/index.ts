import { ImageSpan, type ImageSpanAttribute } from '../../src/builtin/text/image-span.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';
import type { Reactive } from '../../src/state/live.ts';
import type { PictureSource } from '../../src/values/picture.ts';

export type ArkImageSpan = ArkElement<ImageSpanAttribute, { src?: Reactive<PictureSource> }>;
export const ArkImageSpan = defineBuiltIn<ArkImageSpan>(ImageSpan);

declare global {
  interface HTMLElementTagNameMap {
    'ark-image-span': ArkImageSpan;
  }
}
