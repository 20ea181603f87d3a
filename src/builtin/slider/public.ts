export { Slider, type SliderAttribute, type SliderConfiguration } from './slider.ts';
