export { Marquee, MarqueeUpdateStrategy, type MarqueeAttribute } from './marquee.ts';
