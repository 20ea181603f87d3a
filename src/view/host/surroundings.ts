// Lets an app that `mount` or `defineElement` shows take CSS values, and dark mode, from the element that it is in.
import { effect } from '@preact/signals-core';
import { CssValues, inArkOrder } from '../../node/css-values.ts';
import { inDraw } from '../../node/frame.ts';
import { adoptStyles } from '../../node/stylesheet.ts';
import { fromComputedColor } from '../../node/theme-color.ts';
import type { TreeNode } from '../../node/tree.ts';
import type { Owner } from '../../state/owner.ts';
import { colorMode, noteEnvironmentRead } from '../../values/environment.ts';
import { findSurroundingsWith, type Subject, type Surroundings } from '../../values/reading.ts';

/** A colour with one of these in it depends on where it is. The last few are in the names of system colours. */
const VARIES = /var\(|light-dark|current|canvas|button|field|text|highlight|accent|mark|selected/i;
const WITH_UNIT = /^(-?[\d.]+)([a-z]+)$/i;

let pen: OffscreenCanvasRenderingContext2D | null | undefined;

/** A list may have a colour of its own for each row, and those that never change need no probe. */
function fixedColor(text: string): string | undefined {
  if (VARIES.test(text) || /^(inherit|initial|unset|revert)/i.test(text) || !CSS.supports('color', text))
    return undefined;
  pen ??= new OffscreenCanvas(1, 1).getContext('2d');
  if (!pen) return undefined;
  pen.fillStyle = text;
  const color = String(pen.fillStyle);
  return color.startsWith('#') ? color : inArkOrder(fromComputedColor(color));
}

class Place implements Surroundings {
  readonly element = document.createElement('div');
  readonly values = new CssValues(this.element);

  constructor(container: ParentNode) {
    this.element.style.cssText = 'display:contents!important';
    container.append(this.element);
    const inside = this.element.attachShadow({ mode: 'open' });
    adoptStyles(inside.appendChild(new Comment()));
  }

  get isDark(): boolean {
    return this.values.resolve('light-dark(#000,#fff)') === '#ffffffff';
  }

  resolve(text: string): string | undefined {
    const fixed = fixedColor(text);
    if (fixed) return fixed;
    noteEnvironmentRead();
    // One probe serves every length in a unit.
    const [, count, unit] = WITH_UNIT.exec(text) ?? [];
    if (!unit) return this.values.resolve(text.replace(/(\d)[vf]p\b/g, '$1px'));
    const [, hundred] = /^([\d.]+)vp$/.exec(this.values.resolve(`100${unit}`) ?? '') ?? [];
    return hundred && String((Number(count) * Number(hundred)) / 100);
  }
}

const places = /* @__PURE__ */ new Map<Owner, Place>();
let ofPage: Place | undefined;

function placeOf(subject: Subject | undefined): Place {
  for (let step = subject as Owner | null | undefined; step; step = (step as TreeNode).parent ?? step.owner) {
    const place = places.get(step);
    if (place) return place;
  }
  // What is in no app's tree, such as a toast.
  if (!ofPage?.element.isConnected) ofPage = new Place(document.body);
  return ofPage;
}

/** `host` is the element around `root`. The mode of an app that is the whole page is the system's mode too. */
export function readSurroundings(root: TreeNode, host: ParentNode, isWholePage: boolean): void {
  const place = new Place(host);
  places.set(root, place);
  findSurroundingsWith(placeOf);
  root.onDispose(() => {
    places.delete(root);
    place.element.remove();
  });
  // `setColorMode` has changed the page's scheme, which the probes would tell only after `settled()`.
  root.onDispose(colorMode.subscribe(() => inDraw(place.values.read)));
  if (isWholePage) root.onDispose(effect(() => void (colorMode.value = place.isDark ? 'dark' : 'light')));
}
