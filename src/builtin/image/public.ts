export { Image, type ImageAttribute, type ImageError, type ImageLoadResult } from './image.ts';
