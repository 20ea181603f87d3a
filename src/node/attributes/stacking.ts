// What of a node is seen, and over what.
import { parseBoolean, parseNumber } from '../../values/parse.ts';
import { warnUnsupported } from '../../values/report.ts';
import { either, opaque } from '../../values/takes.ts';
import { attribute } from '../attribute.ts';
import { UNSET } from '../initial.ts';
import type { ArkNode } from '../node.ts';

/** The key under which a shape gives the CSS `clip-path` that cuts it out. */
export const CLIP_PATH = /* @__PURE__ */ Symbol.for('ararat.clipPath');

export interface ClipShape {
  [CLIP_PATH](): string;
}

const parseShape = opaque((shape: ClipShape | undefined): string | undefined => {
  if (typeof shape !== 'object' || shape === null) return undefined;
  if (CLIP_PATH in shape) return shape[CLIP_PATH]();
  warnUnsupported('Clipping to this kind of shape');
  return undefined;
});

function paintClip({ props: { clip, clipShape } }: ArkNode, { style }: HTMLElement): void {
  // `hidden` would let the browser scroll the box to show a focused child.
  style.overflow = clip === true ? 'clip' : clip === false ? 'visible' : '';
  style.clipPath = clipShape ?? (typeof clip === 'string' ? clip : '');
}

function paintZIndex(node: ArkNode, { style }: HTMLElement, zIndex: number | undefined): void {
  style.zIndex = zIndex === undefined ? '' : String(Math.trunc(zIndex));
  // ArkUI orders siblings only, so the order must not reach past the parent.
  const siblings = node.parentNode?.container;
  if (zIndex && siblings) siblings.style.isolation = 'isolate';
}

export const stackingAttributes = {
  /** Cuts off what overflows the node's rounded box. */
  clip: attribute(either(parseBoolean, parseShape), false, { paint: paintClip }),
  /** Cuts the node to a shape. */
  clipShape: attribute(parseShape, UNSET, { paint: paintClip }),
  /** The paint order among siblings. */
  zIndex: attribute(parseNumber, 0, { paint: paintZIndex }),
};
