// AttributeStyle: styles that are written per state, combined in an adapter, and applied as a modifier.
import { computed, signal, untracked, type ReadonlySignal, type Signal } from '@preact/signals-core';
import type { Values } from '../node/attribute.ts';
import { Chain, nodeOfChain } from '../node/chain.ts';
import type { ArkNode } from '../node/node.ts';
import { reportError } from '../values/report.ts';
import { APPLY, type AttributeModifier } from './attribute-modifier.ts';
import { isIn, type NodeState } from './states.ts';

export enum SState {
  Init = 0,
  Normal = 1,
  Pressed = 2,
  Disabled = 3,
  Hovered = 4,
  Focused = 5,
  Selected = 6,
  Error = 7,
  Custom = 8,
}

/** A method for each state. `appear` is false when the state has ended. */
export interface SIState<T> {
  /** Runs once for each component. */
  initStyle?(instance?: T): void;
  normalStyle?(instance?: T): void;
  pressedStyle?(instance?: T): void;
  disabledStyle?(instance?: T): void;
  hoverStyle?(instance?: T, appear?: boolean): void;
  focusStyle?(instance?: T, appear?: boolean): void;
  selectedStyle?(instance?: T, appear?: boolean): void;
  errorStyle?(instance?: T, appear?: boolean): void;
  customStyle?(instance?: T, appear?: boolean): void;
}

export interface SStyle<T> extends SIState<T> {}

/** One reusable style. Extend it, implement it, or write an object with some of its methods. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- the merged interface uses it
export class SStyle<T> {}

/** In the order of SState. */
const METHODS = [
  'initStyle',
  'normalStyle',
  'pressedStyle',
  'disabledStyle',
  'hoverStyle',
  'focusStyle',
  'selectedStyle',
  'errorStyle',
  'customStyle',
] as const;

/** In the order of SState: the states that a node enters by itself. */
const NODE_STATES: readonly (NodeState | null)[] = [
  null,
  null,
  'pressed',
  'disabled',
  'hovered',
  'focused',
  'selected',
];

interface Combination<T> {
  readonly states: readonly SState[];
  readonly style: (instance: T) => void;
}

interface Styles<T> {
  readonly single: readonly SStyle<T>[];
  readonly combined: readonly Combination<T>[];
}

const STYLES = /* @__PURE__ */ Symbol();
const FORCED = /* @__PURE__ */ Symbol();

function attempt(doing: string, instance: unknown, style: () => void): void {
  try {
    style();
  } catch (error) {
    reportError(error, doing, instance instanceof Chain ? nodeOfChain(instance).path : undefined);
  }
}

function runStyles<T>(adapter: SAdapter<T>, state: SState, instance?: T, appear?: boolean): void {
  const method = METHODS[state];
  for (const style of adapter[STYLES].value.single)
    attempt(method, instance, () => style[method]?.(instance, appear));
}

/** A list of styles, in which later ones override earlier ones. It serves any number of components. */
export class SAdapter<T> implements SIState<T> {
  readonly [STYLES]: Signal<Styles<T>> = signal({ single: [], combined: [] });

  get [Symbol.toStringTag](): string {
    return 'SAdapter';
  }

  addStyle(style: SStyle<T>): this {
    const styles = this[STYLES].peek();
    this[STYLES].value = { ...styles, single: [...styles.single, style] };
    return this;
  }

  /** Adds a style that holds while all of `states` do. It overrides the styles of single states. */
  addCombinedStyle(states: readonly SState[], style: (instance: T) => void): this {
    const styles = this[STYLES].peek();
    this[STYLES].value = { ...styles, combined: [...styles.combined, { states: [...states], style }] };
    return this;
  }

  /**
   * @param initLoadNormalStyle Whether the normal style applies from the start.
   * @param disappearToNormalStyle Whether a state that ends gives way to the normal style. If not, its own
   * method runs again with `appear` false.
   */
  buildAttribute(initLoadNormalStyle = true, disappearToNormalStyle = true): SAttribute<T> {
    return new SAttribute(this, initLoadNormalStyle, disappearToNormalStyle);
  }

  initStyle(instance?: T): void {
    runStyles(this, SState.Init, instance);
  }

  normalStyle(instance?: T): void {
    runStyles(this, SState.Normal, instance);
  }

  pressedStyle(instance?: T): void {
    runStyles(this, SState.Pressed, instance);
  }

  disabledStyle(instance?: T): void {
    runStyles(this, SState.Disabled, instance);
  }

  hoverStyle(instance?: T, appear?: boolean): void {
    runStyles(this, SState.Hovered, instance, appear);
  }

  focusStyle(instance?: T, appear?: boolean): void {
    runStyles(this, SState.Focused, instance, appear);
  }

  selectedStyle(instance?: T, appear?: boolean): void {
    runStyles(this, SState.Selected, instance, appear);
  }

  errorStyle(instance?: T, appear?: boolean): void {
    runStyles(this, SState.Error, instance, appear);
  }

  customStyle(instance?: T, appear?: boolean): void {
    runStyles(this, SState.Custom, instance, appear);
  }
}

/** Turns a change of state into the adapter's styles. */
export class SController<T> {
  /** The states that the app has set, in the order of SState. */
  readonly [FORCED]: readonly Signal<boolean | undefined>[] = METHODS.map(() => signal());

  constructor(
    readonly adapter: SAdapter<T>,
    readonly disappearToNormalStyle = true,
  ) {}

  /** Styles `instance` for the change. With no instance, the state is set for all the controller's components. */
  stateChange(state: SState, isAppear: boolean, instance?: T): void {
    if (instance === undefined) this[FORCED][state].value = isAppear;
    else if (!isAppear && givesWay(this, state)) this.adapter.normalStyle(instance);
    else this.adapter[METHODS[state]](instance, isAppear);
  }
}

/** The methods of the pressed and disabled states cannot be told that the state has ended. */
function givesWay<T>(controller: SController<T>, state: SState): boolean {
  return controller.disappearToNormalStyle || state < SState.Hovered;
}

/** One component's states, with what each has set. A state's styles run when it changes, or what they read does. */
class Styling<T> {
  /** In order of change, so that the state which began last wins. */
  private readonly entered = new Map<SState, { holds: boolean; values: ReadonlySignal<Values> | null }>();
  private readonly initial: Values;
  private normal: ReadonlySignal<Values> | null;

  constructor(
    private readonly node: ArkNode,
    private readonly controller: SController<T>,
    startsNormal: boolean,
  ) {
    this.initial = untracked(() => this.valuesOf(SState.Init).value);
    this.normal = startsNormal ? this.valuesOf(SState.Normal) : null;
  }

  apply(chain: Chain): void {
    const { single, combined } = this.controller.adapter[STYLES].value;
    for (let state = SState.Pressed; state <= SState.Custom; state++) {
      const styled = single.some((style) => style[METHODS[state]]);
      if (styled || combined.some(({ states }) => states.includes(state))) this.follow(state);
    }
    const entries = [...this.entered.values()].sort((a, b) => Number(a.holds) - Number(b.holds));
    Object.assign(
      chain.$values as Values,
      this.initial,
      this.normal?.value,
      ...entries.map(({ values }) => values?.value),
    );
    for (const { states, style } of combined) {
      if (states.every((state) => state <= SState.Normal || this.entered.get(state)?.holds)) {
        attempt('a combined style', chain, () => style(chain as T));
      }
    }
  }

  private follow(state: SState): void {
    const own = NODE_STATES[state];
    const forced = this.controller[FORCED][state].value;
    const holds = forced === true || (own ? isIn(this.node, own) : false);
    // A state that never began has not ended either, unless the app says so.
    const before = this.entered.get(state)?.holds ?? (forced === undefined ? false : undefined);
    if (holds === before) return;
    const toNormal = !holds && givesWay(this.controller, state);
    if (toNormal) this.normal = this.valuesOf(SState.Normal);
    this.entered.delete(state);
    this.entered.set(state, { holds, values: toNormal ? null : this.valuesOf(state, holds) });
  }

  private valuesOf(state: SState, appear?: boolean): ReadonlySignal<Values> {
    return computed(() => {
      const values: Values = {};
      this.controller.adapter[METHODS[state]](this.node.type.chain(this.node, values) as T, appear);
      return values;
    });
  }
}

export interface SAttribute<T> extends AttributeModifier<T> {}

/** What `attributeModifier` takes. Each component has its own press, hover and focus; the `update` methods set all. */
export class SAttribute<T> {
  readonly controller: SController<T>;
  private readonly stylings = new WeakMap<ArkNode, Styling<T>>();

  constructor(
    adapter: SAdapter<T>,
    private readonly initLoadNormalStyle = true,
    disappearToNormalStyle = true,
  ) {
    this.controller = new SController(adapter, disappearToNormalStyle);
  }

  get [Symbol.toStringTag](): string {
    return 'SAttribute';
  }

  updateSelect(isSelected: boolean): void {
    this.controller.stateChange(SState.Selected, isSelected);
  }

  updateError(isError: boolean): void {
    this.controller.stateChange(SState.Error, isError);
  }

  updateCustom(isCustom: boolean): void {
    this.controller.stateChange(SState.Custom, isCustom);
  }

  [APPLY](chain: Chain, node: ArkNode): void {
    const styling = this.stylings.get(node) ?? new Styling(node, this.controller, this.initLoadNormalStyle);
    this.stylings.set(node, styling);
    styling.apply(chain);
  }
}
