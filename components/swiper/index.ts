import { Swiper, type SwiperAttribute, type SwiperController } from '../../src/builtin/swiper/swiper.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';

export type ArkSwiper = ArkElement<SwiperAttribute, { controller?: SwiperController }>;
export const ArkSwiper = defineBuiltIn<ArkSwiper>(Swiper);

declare global {
  interface HTMLElementTagNameMap {
    'ark-swiper': ArkSwiper;
  }
}
