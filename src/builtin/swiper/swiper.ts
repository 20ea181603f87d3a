import { Controller, controllerOption } from '../../node/controller.ts';
import type { Reactive } from '../../state/live.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type Children } from '../define.ts';
import { attributes, SwiperAnimationMode } from './attributes.ts';
import { CONTROLS_CSS } from './controls.ts';
import { checkIndexes } from './messages.ts';
import { SwiperNode } from './swiper-node.ts';

export class SwiperController extends Controller<SwiperNode> {
  private fakeOffset: number | undefined;

  showNext(): void {
    this.node?.turn(1, this.node.duration);
  }

  showPrevious(): void {
    this.node?.turn(-1, this.node.duration);
  }

  /** With no animation by default. */
  changeIndex(index: number, animation: SwiperAnimationMode | boolean = false): void {
    this.node?.show(
      index,
      animation ? this.node.duration : 0,
      animation === SwiperAnimationMode.FAST_ANIMATION,
    );
  }

  finishAnimation(callback?: () => void): void {
    this.node?.finishTurn();
    callback?.();
  }

  /** Builds lazy pages ahead of time. They stay only while they are within `cachedCount`. */
  async preloadItems(indices: number[] | undefined): Promise<void> {
    for (const index of checkIndexes(indices, this.node)) this.node?.items.at(index);
  }

  /** Starts a drag that `fakeDragBy` moves. Returns whether it could. */
  startFakeDrag(): boolean {
    if (!this.node || this.node.isMoving) return false;
    this.fakeOffset = 0;
    this.node.beginDrag();
    return true;
  }

  fakeDragBy(offset: number): boolean {
    if (this.fakeOffset === undefined || !Number.isFinite(offset)) return false;
    this.node?.dragTo((this.fakeOffset += offset));
    return true;
  }

  stopFakeDrag(): boolean {
    if (this.fakeOffset === undefined) return false;
    this.fakeOffset = undefined;
    this.node?.endDrag(0);
    return true;
  }

  isFakeDragging(): boolean {
    return this.fakeOffset !== undefined;
  }
}

const options = {
  /** Turns the pages from code. */
  controller: controllerOption<SwiperController>(),
};

export interface SwiperAttribute extends ComponentMethods<typeof attributes, SwiperAttribute> {}

interface SwiperInterface {
  (children?: Children): SwiperAttribute;
  (controller: Reactive<SwiperController | undefined>, children?: Children): SwiperAttribute;
}

/** A carousel. Each child is a page. */
export const Swiper = defineComponent<SwiperInterface>({
  name: 'Swiper',
  options,
  primary: 'controller',
  attributes,
  initials: { clip: true, focusable: true },
  node: SwiperNode,
  children: true,
  role: 'group',
  css: `.ark-swiper{overflow:clip}.ark-swiper-viewport{position:absolute;overflow:clip;isolation:isolate}${CONTROLS_CSS}`,
});
