import { block, type Attribute, type Values } from '../../node/attribute.ts';
import { addListed, COVERS } from '../../node/cascade.ts';
import type { Chain } from '../../node/chain.ts';
import type { ArkNode } from '../../node/node.ts';
import type { Motion } from '../../values/motion.ts';
import { animateParam, type AnimateParam } from './playback.ts';
import { startTween, type Tween } from './tween.ts';

/** The changes of one frame share a playback, so `onFinish` runs once for them, and never for none. */
function onDemand(options: AnimateParam): Motion {
  let tween: Tween | undefined;
  return {
    animate(...change) {
      if (!tween || tween.playback.startTime !== undefined) tween = startTween(options);
      tween.animate(...change);
    },
  };
}

function cover({ $values }: Chain, _node: ArkNode, options: AnimateParam | undefined): void {
  const values = $values as Values;
  if (options) addListed(values, COVERS, { names: Object.keys(values), motion: onDemand({ ...options }) });
}

// Its argument is no handler, so a function there is an expression to follow.
export const animationAttribute: Attribute = {
  .../* @__PURE__ */ block(cover, [animateParam]),
  takesFunction: false,
};
