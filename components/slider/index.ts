import { Slider, type SliderAttribute } from '../../src/builtin/slider/slider.ts';
import { defineControl } from '../../src/element/control.ts';
import { SliderBridge, type RangeMembers } from '../../src/element/range-bridge.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkSlider = ArkElement<SliderAttribute, OptionsIn<typeof Slider>> & RangeMembers;
export const ArkSlider = defineControl<ArkSlider>(Slider, SliderBridge, { holds: 'value' });

declare global {
  interface HTMLElementTagNameMap {
    'ark-slider': ArkSlider;
  }
}
