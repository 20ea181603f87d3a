export {
  AnimationStatus,
  ImageAnimator,
  type ImageAnimatorAttribute,
  type ImageFrameInfo,
} from './image-animator.ts';
