import type { LayoutAlgorithm } from '../../layout/box.ts';
import { fill, hug, X, Y } from '../../layout/constraint.ts';
import { attribute, CONTENT, css, type PropsOf } from '../../node/attribute.ts';
import { inEffect } from '../../node/initial.ts';
import { setAttribute } from '../../node/input/semantics.ts';
import { ArkNode } from '../../node/node.ts';
import { theme } from '../../node/stylesheet.ts';
import { parseColor } from '../../values/color.ts';
import { parseBoolean } from '../../values/parse.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent } from '../define.ts';
import {
  contentAttributes,
  type CommonConfiguration,
  type ContentAttributes,
  type OwnConfiguration,
} from '../shared/content-modifier.ts';

export interface LoadingProgressConfiguration extends CommonConfiguration<LoadingProgressConfiguration> {
  readonly enableLoading: boolean;
}

const attributes = {
  ...(contentAttributes as ContentAttributes<LoadingProgressConfiguration>),
  /** The colour of the ring and its moon. */
  color: attribute(parseColor, theme.hint, css('color')),
  /** False shows nothing, and keeps the room. */
  enableLoading: attribute(parseBoolean, true, CONTENT),
};

const loadingLayout: LayoutAlgorithm = {
  measure(box, own) {
    const side = Math.min(fill(own[X], own[X].percentRef), fill(own[Y], own[Y].percentRef));
    box.setSize(hug(own[X], side), hug(own[Y], side));
  },
};

class LoadingNode extends ArkNode<PropsOf<typeof attributes>> {
  get configuration(): OwnConfiguration<LoadingProgressConfiguration> {
    return { enableLoading: inEffect(this).enableLoading };
  }

  override paintContent(element: HTMLElement): void {
    element.style.setProperty('--size', `${Math.min(this.box.inner(X), this.box.inner(Y))}px`);
    setAttribute(element, 'aria-busy', inEffect(this).enableLoading);
    setAttribute(element, 'title', this.props.accessibilityText ? undefined : 'Loading');
  }
}

const CSS = `
.ark-loading-progress{color:${theme.hint}}
.ark-loading-progress[aria-busy=true]::before,.ark-loading-progress[aria-busy=true]::after{content:"";position:absolute;inset:0;margin:auto;
  box-sizing:border-box;border-radius:50%}
.ark-loading-progress::before{width:calc(var(--size)*.56);height:calc(var(--size)*.56);border:calc(var(--size)*.05) solid}
.ark-loading-progress::after{width:calc(var(--size)*.12);height:calc(var(--size)*.12);background:currentcolor;rotate:-20deg;
  transform:translateX(calc(var(--size)*.42))}
@media(prefers-reduced-motion:no-preference){.ark-loading-progress::after{animation:ark-orbit 1.2s linear infinite}}
@keyframes ark-orbit{
from{transform:scaleY(.3) rotate(0) translateX(calc(var(--size)*.42)) rotate(0) scaleY(3.33)}
to{transform:scaleY(.3) rotate(1turn) translateX(calc(var(--size)*.42)) rotate(-1turn) scaleY(3.33)}}`;

export interface LoadingProgressAttribute extends ComponentMethods<
  typeof attributes,
  LoadingProgressAttribute
> {}

/** Shows that something is under way. With no size it is the largest square that fits. */
export const LoadingProgress = defineComponent<() => LoadingProgressAttribute>({
  name: 'LoadingProgress',
  attributes,
  layout: loadingLayout,
  node: LoadingNode,
  role: 'progressbar',
  css: CSS,
});
