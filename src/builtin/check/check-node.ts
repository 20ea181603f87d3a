import type { LayoutAlgorithm } from '../../layout/box.ts';
import { hug, X, Y } from '../../layout/constraint.ts';
import { inEffect, UNSET } from '../../node/initial.ts';
import { consumeClicks, operates } from '../../node/input/pointer.ts';
import { setAttribute } from '../../node/input/semantics.ts';
import type { NodeType } from '../../node/node-type.ts';
import { ArkNode } from '../../node/node.ts';
import { theme } from '../../node/stylesheet.ts';
import type { Owner } from '../../state/owner.ts';

const SIZE = 20;

export const checkLayout: LayoutAlgorithm = {
  measure(box, own) {
    const side = Math.min(own[X].selfIdeal ?? Infinity, own[Y].selfIdeal ?? Infinity);
    box.setSize(hug(own[X], side < Infinity ? side : SIZE), hug(own[Y], side < Infinity ? side : SIZE));
  },
};

export const CHECK_CSS = `
[data-check]{--on:${theme.brand};--off:${theme.hint};--mark:${theme.onBrand};--stroke:calc(var(--size)/11);--reach:var(--size);
  appearance:none;background-color:#0000;border-radius:50%;cursor:pointer}
[data-check]:disabled{opacity:.4;cursor:default}
[data-check]::before,[data-check]::after{content:"";position:absolute;inset:0;margin:auto;box-sizing:border-box}
[data-check]::before{width:var(--size);height:var(--size);border:1px solid var(--off);border-radius:50%}
[data-check~=square],[data-check~=square]::before{border-radius:22%}
[data-check]:not([aria-checked=false])::before{border:0;background:var(--on)}
[data-check][aria-checked=true]::after{width:calc(var(--reach)*.5);height:calc(var(--reach)*.29);translate:0 -22%;rotate:-45deg;
  border:solid var(--mark);border-width:0 0 var(--stroke) var(--stroke)}
[data-check][aria-checked=mixed]::after{width:calc(var(--reach)/2);height:var(--stroke);background:var(--mark)}
[data-check~=dot][aria-checked=true]::after{width:calc(var(--size)*.4);height:calc(var(--size)*.4);translate:none;
  border:0;border-radius:50%;background:var(--mark)}`;

export const CHECK_INITIALS = { margin: 2, borderRadius: UNSET };

const groups = /* @__PURE__ */ new Map<string, Set<ArkNode>>();

/** A Checkbox, a CheckboxGroup or a Radio: a small button that shows a state, and may belong to a named group. */
export abstract class CheckNode<Own extends object> extends ArkNode<
  Own & { group?: string; mixed?: boolean }
> {
  private joined: string | undefined;

  constructor(type: NodeType, owner: Owner | null) {
    super(type, owner);
    this.props.margin = inEffect(this as ArkNode).margin;
  }

  protected abstract get ariaRole(): 'checkbox' | 'radio';
  protected abstract get state(): boolean | 'mixed';
  protected abstract get look(): string;
  /** Custom properties for the rules above. */
  protected abstract get colours(): Record<string, string | undefined> | undefined;
  protected abstract activate(): void;

  override get isNativeControl(): boolean {
    return true;
  }

  /** The members of its group, in the order they were made. */
  protected get members(): ArkNode[] {
    return [...(groups.get(this.joined ?? '') ?? [this])];
  }

  protected override propChanged(name: string): void {
    if (name === 'group') this.join(this.props.group);
    // An element's `indeterminate`, which has no declaration.
    if (name === 'mixed') this.invalidateContent();
  }

  private join(group: string | undefined): void {
    const old = groups.get(this.joined ?? '');
    old?.delete(this);
    if (old?.size === 0) groups.delete(this.joined as string);
    this.joined = group ? `${this.ariaRole} ${group}` : undefined;
    if (this.joined) groups.set(this.joined, (groups.get(this.joined) ?? new Set<ArkNode>()).add(this));
  }

  override createElement(): HTMLElement {
    const element = Object.assign(document.createElement('button'), { type: 'button', role: this.ariaRole });
    element.addEventListener('click', (event) => operates(event, this as ArkNode) && this.activate());
    consumeClicks(element);
    return element;
  }

  override paintContent(element: HTMLElement): void {
    setAttribute(element, 'aria-checked', this.props.mixed ? 'mixed' : this.state);
    setAttribute(element, 'data-check', this.look);
    element.style.setProperty('--size', `${Math.min(this.box.inner(X), this.box.inner(Y))}px`);
    for (const [name, value] of Object.entries(this.colours ?? {}))
      element.style.setProperty(name, value ?? '');
  }

  override dispose(): void {
    this.join(undefined);
    super.dispose();
  }
}
