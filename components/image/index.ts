import { Image, type ImageAttribute } from '../../src/builtin/image/image.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';
import type { Reactive } from '../../src/state/live.ts';
import type { PictureSource } from '../../src/values/picture.ts';

export type ArkImage = ArkElement<ImageAttribute, { src?: Reactive<PictureSource> }>;
export const ArkImage = defineBuiltIn<ArkImage>(Image);

declare global {
  interface HTMLElementTagNameMap {
    'ark-image': ArkImage;
  }
}
