import { animateChanges, setSceneAnimator } from './explicit.ts';
import type { AnimateParam } from './playback.ts';
import { animateScene } from './scene.ts';
import { enableSpringStrings } from './spring.ts';

/** Brings in the parts of explicit animation that a page without any does not carry. */
export function enableExplicitAnimation(): void {
  setSceneAnimator(animateScene);
  enableSpringStrings();
}

/** Animates all that `event` changes: attributes, the layout, and nodes that come and go. */
export function animateTo(options: AnimateParam, event: () => void): void {
  enableExplicitAnimation();
  animateChanges(options, event);
}

/** On a device this does not wait for the next frame to reach the render thread. A page has no such wait. */
export function animateToImmediately(options: AnimateParam, event: () => void): void {
  animateTo(options, event);
}
