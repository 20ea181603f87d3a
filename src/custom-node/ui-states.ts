import type { ArkNode } from '../node/node.ts';
import { addStyles } from '../node/stylesheet.ts';
import { bind, type Binding } from '../state/binding.ts';
import { isIn, type NodeState } from '../style/states.ts';
import { runHook } from '../view/scope.ts';

export enum UIState {
  NORMAL = 0,
  PRESSED = 1,
  FOCUSED = 2,
  DISABLED = 4,
  SELECTED = 8,
  HOVERED = 16,
}

/** In the order of their bits. */
const STATES: readonly NodeState[] = ['pressed', 'focused', 'disabled', 'selected', 'hovered'];

interface Watch {
  supported: number;
  reported: number;
  handler?: (states: number) => void;
  binding?: Binding<number>;
}

const watches = /* @__PURE__ */ new WeakMap<ArkNode, Watch>();

/** Changes which states the node reports. A new `handler` replaces the last. */
export function watchStates(
  node: ArkNode,
  change: (supported: number) => number,
  handler?: Watch['handler'],
): void {
  const watch = watches.get(node) ?? { supported: 0, reported: UIState.NORMAL };
  watches.set(node, watch);
  watch.supported = change(watch.supported);
  watch.handler = handler ?? watch.handler;
  if (watch.binding) return watch.binding.run();
  const current = (): number =>
    STATES.reduce(
      (bits, state, at) => (watch.supported & (1 << at) && isIn(node, state) ? bits | (1 << at) : bits),
      0,
    );
  watch.binding = bind(node, 'its UI states', current, (states) => {
    const changed = (states ^ watch.reported) & watch.supported;
    watch.reported = states;
    if (changed) runHook(node, 'the UI states handler', () => watch.handler?.(states));
  });
}

const OWN_LOOKS = `
.ark[data-ark-excluded~=pressed]:active::after,.ark[data-ark-excluded~=hovered]:not(:active)::after{background-color:#0000!important}
.ark[data-ark-excluded~=focused]:focus-visible{outline:none}
.ark-button[data-ark-excluded~=disabled]:disabled{opacity:1}`;

const exclusions = /* @__PURE__ */ new WeakMap<ArkNode, number>();

/** Changes the states in which the node leaves out its own look, so that the app can give it another. */
export function excludeStates(node: ArkNode, change: (excluded: number) => number): void {
  const before = exclusions.get(node) ?? 0;
  const excluded = change(before);
  if (excluded === before) return;
  exclusions.set(node, excluded);
  addStyles(OWN_LOOKS);
  const names = STATES.filter((_, at) => excluded & (1 << at)).join(' ');
  node.withElement((element) => element.setAttribute('data-ark-excluded', names));
}
