export { Rating, type RatingAttribute } from './rating.ts';
