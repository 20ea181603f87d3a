import { attribute, type AttributeTable } from '../node/attribute.ts';
import { universalAttributes, type UniversalAttributes } from '../node/attributes/index.ts';
import type { Methods } from '../node/chain.ts';
import { gestureAttributes } from '../node/gesture/attributes.ts';
import { gestureModifierAttribute, type GestureModifier } from '../node/gesture/modifier.ts';
import { UNSET } from '../node/initial.ts';
import type { Followed, Reactive } from '../state/live.ts';
import { animationAttribute } from '../style/animation/attribute.ts';
import type { AnimateParam } from '../style/animation/playback.ts';
import { transitionAttribute, type TransitionOptions } from '../style/animation/transition-attribute.ts';
import type { TransitionEffect } from '../style/animation/transition-effect.ts';
import { attributeModifierAttribute, type AttributeModifier } from '../style/attribute-modifier.ts';
import { stateStylesAttribute, type StateStyles } from '../style/state-styles.ts';
import { useAttribute } from '../style/use.ts';
import { keep } from '../values/takes.ts';
import { motionAttributes } from './motion-attributes.ts';
import { dragAttributes } from './drag/attributes.ts';
import { overlayAttributes } from './overlay/attributes.ts';

export interface ReuseOptions {
  reuseId?: () => string;
}

/** The chain of a reusable component has its own methods for these. On others, as on a device, they do nothing. */
const reuseAttribute = /* @__PURE__ */ attribute(keep<unknown>, UNSET);

/** The attributes that every component takes. */
export const commonAttributes: AttributeTable = {
  ...universalAttributes,
  ...gestureAttributes,
  ...dragAttributes,
  ...overlayAttributes,
  ...motionAttributes,
  use: useAttribute,
  stateStyles: stateStylesAttribute,
  attributeModifier: attributeModifierAttribute,
  gestureModifier: gestureModifierAttribute,
  animation: animationAttribute,
  transition: transitionAttribute,
  reuseId: reuseAttribute,
  reuse: reuseAttribute,
};

export interface CommonMethod<Self> extends Methods<
  UniversalAttributes &
    typeof gestureAttributes &
    typeof dragAttributes &
    typeof overlayAttributes &
    typeof motionAttributes,
  Self
> {
  /** Applies a reusable style, as ArkTS's `@Styles` and `@Extend` do. It runs again when state that it reads changes. */
  use(style: (attributes: Self) => void): Self;
  /** Styles that hold while the node is in a state. Where several hold, the one written last wins. */
  stateStyles(styles: Followed<StateStyles<Self> | undefined>): Self;
  /** Lets an object set attributes, for the normal state and for others. */
  attributeModifier(
    modifier: Followed<AttributeModifier<Self> | AttributeModifier<CommonAttribute> | undefined>,
  ): Self;
  /** Lets an object bind gestures. They come after those that `gesture` and its kind bind. */
  gestureModifier(modifier: Followed<GestureModifier | undefined>): Self;
  /** Animates changes of the attributes that are chained before it. */
  animation(options: Reactive<AnimateParam | undefined>): Self;
  /** How the node comes and goes. `onFinish` is told which of the two has ended. */
  transition(
    effect: Reactive<TransitionEffect | TransitionOptions | undefined>,
    onFinish?: (transitionIn: boolean) => void,
  ): Self;
  /** Instances of a `@Reusable` component stand in for each other only where they have the same id. */
  reuseId(id: Reactive<string>): Self;
  /** `reuseId` for a `@ReusableV2` component. */
  reuse(options: Reactive<ReuseOptions>): Self;
}

export interface CommonAttribute extends CommonMethod<CommonAttribute> {}

/** A component's chain: its own attributes, and the common ones that it does not redefine. */
export type ComponentMethods<Table, Self> = Methods<Table, Self> & Omit<CommonMethod<Self>, keyof Table>;
