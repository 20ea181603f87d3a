export { Slider, type SliderAttribute } from './slider.ts';
