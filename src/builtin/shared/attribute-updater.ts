import { untracked } from '@preact/signals-core';
import type { Chain } from '../../node/chain.ts';
import type { ArkNode } from '../../node/node.ts';
import { OBSERVED_IN_PLACE } from '../../state/shape.ts';
import { APPLY, runCallbacks, type AttributeModifier } from '../../style/attribute-modifier.ts';
import { updaterNotBound } from '../../style/messages.ts';
import { warn } from '../../values/report.ts';
import { applyArguments } from '../define.ts';

/** The component that each updater was given to last. */
const targets = /* @__PURE__ */ new WeakMap<object, ArkNode>();
const initialized = /* @__PURE__ */ new WeakMap<ArkNode, object>();

function liveTarget(updater: object): ArkNode | undefined {
  const node = targets.get(updater);
  return node?.disposed ? undefined : node;
}

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- a merged interface repeats its class's parameters
export interface AttributeUpdater<T, C> extends AttributeModifier<T> {}

/** Sets one component's attributes directly, with no state variable in between. */
export class AttributeUpdater<T, C = (...args: unknown[]) => T> {
  /** Runs when the updater is given to a component. */
  initializeModifier(_instance: T): void {}

  /** Runs when the updater passes from one component to another. */
  onComponentChanged(_component: T): void {}

  /** The component's chain. Undefined while the updater has no component. */
  get attribute(): T | undefined {
    const node = liveTarget(this);
    return node?.type.chain(node) as T | undefined;
  }

  /** Takes the arguments of the component's constructor. */
  get updateConstructorParams(): C {
    return ((...args: unknown[]) => {
      const node = liveTarget(this);
      if (node) applyArguments(node, args);
      else warn(updaterNotBound());
      return this.attribute;
    }) as C;
  }

  get [OBSERVED_IN_PLACE](): boolean {
    return true;
  }

  [APPLY](chain: Chain, node: ArkNode): void {
    if (initialized.get(node) !== this) {
      const moved = targets.has(this);
      initialized.set(node, this);
      targets.set(this, node);
      untracked(() => {
        this.initializeModifier(this.attribute as T);
        if (moved) this.onComponentChanged(this.attribute as T);
      });
    }
    runCallbacks(this, chain, node);
  }
}
