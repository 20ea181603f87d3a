export { Rating, type RatingAttribute, type RatingConfiguration } from './rating.ts';
