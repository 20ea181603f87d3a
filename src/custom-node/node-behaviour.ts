import type { AnimateParam } from '../style/animation/playback.ts';
import { warnUnsupported } from '../values/report.ts';
import { clickBindingsOf, commonEventOf, EventQueryType } from './common-event.ts';
import type { InteractionEventBindingInfo, UICommonEvent } from './common-event.ts';
import { accessOf, liveNode, nodeBehind } from './handles.ts';
import {
  animateProperty,
  cancelAnimations,
  propertyValue,
  type AnimationPropertyType,
} from './node-animation.ts';
import { NodeFacts } from './node-facts.ts';
import { watchStates } from './ui-states.ts';

type GestureMethod = 'addGesture' | 'addParallelGesture' | 'removeGestureByTag' | 'clearGestures';

/** The part of FrameNode that concerns events, states and animation. */
export abstract class NodeBehaviour extends NodeFacts {
  isModifiable(): boolean {
    return accessOf(this) === 'own' && !this.isDisposed();
  }

  get commonEvent(): UICommonEvent {
    return commonEventOf(liveNode(this, 'commonEvent'));
  }

  /** @unsupported So are the gesture handler classes. Use `commonAttribute.gesture()`. */
  get gestureEvent(): Record<GestureMethod, (...args: unknown[]) => void> {
    const lacking = (): void => warnUnsupported('FrameNode.gestureEvent', nodeBehind(this)?.path);
    return {
      addGesture: lacking,
      addParallelGesture: lacking,
      removeGestureByTag: lacking,
      clearGestures: lacking,
    };
  }

  getInteractionEventBindingInfo(eventType: EventQueryType): InteractionEventBindingInfo | undefined {
    const node = nodeBehind(this);
    return node && eventType === EventQueryType.ON_CLICK ? clickBindingsOf(node) : undefined;
  }

  /** `uiStates` and what the handler gets are sets of `UIState` bits. */
  addSupportedUIStates(
    uiStates: number,
    handler: (node: this, currentUIStates: number) => void,
    excludeInner = false,
  ): void {
    const node = liveNode(this, 'addSupportedUIStates()');
    if (excludeInner && node.isNativeControl)
      warnUnsupported("addSupportedUIStates' excludeInner", node.path);
    watchStates(
      node,
      (supported) => supported | uiStates,
      (states) => handler(this, states),
    );
  }

  removeSupportedUIStates(uiStates: number): void {
    watchStates(liveNode(this, 'removeSupportedUIStates()'), (supported) => supported & ~uiStates);
  }

  /** Angles are degrees and translations px. False if there is nothing to animate, or the node is not modifiable. */
  createAnimation(
    property: AnimationPropertyType,
    startValue: number[] | undefined,
    endValue: number[],
    param: AnimateParam,
  ): boolean {
    return (
      this.isModifiable() &&
      animateProperty(liveNode(this, 'createAnimation()'), property, startValue, endValue, param)
    );
  }

  cancelAnimations(properties: AnimationPropertyType[]): boolean {
    return this.isModifiable() && cancelAnimations(liveNode(this, 'cancelAnimations()'), properties);
  }

  getNodePropertyValue(property: AnimationPropertyType): number[] {
    const node = nodeBehind(this);
    return node ? propertyValue(node, property) : [];
  }
}
