import { Slider, type SliderAttribute } from '../../src/builtin/slider/slider.ts';
import { defineControl, type FormControl } from '../../src/element/control.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkSlider = ArkElement<SliderAttribute, OptionsIn<typeof Slider>> & FormControl;
export const ArkSlider = defineControl<ArkSlider>(Slider, {
  holds: 'value',
  fallback: (read) => read('min') ?? 0,
});

declare global {
  interface HTMLElementTagNameMap {
    'ark-slider': ArkSlider;
  }
}
