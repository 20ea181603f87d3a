// The part of gestures that every page carries. Recognition arrives with TapGesture and its kind.
import { cssLength, parseLength } from '../../values/length.ts';
import { converted, enumOf, fields, keep, like, listOf, orElse, type InputOf } from '../../values/takes.ts';
import { attribute, block, type Attribute, type TakingFunction, type Values } from '../attribute.ts';
import { addListed, type Listing } from '../cascade.ts';
import type { Chain } from '../chain.ts';
import { UNSET } from '../initial.ts';
import type { ArkNode } from '../node.ts';
import { addStyles } from '../stylesheet.ts';
import type { Recognizer } from './recognizer.ts';

export enum GestureMask {
  Normal = 0,
  /** The children's gestures, clicks and scrolling are left out. */
  IgnoreInternal = 1,
}

export const RECOGNITION = /* @__PURE__ */ Symbol();

/** What `TapGesture()` and its kind return. */
export interface GestureType {
  readonly [RECOGNITION]: {
    readonly listeners: readonly ((element: HTMLElement) => void)[];
    create(node: ArkNode): Recognizer;
    readonly tag?: string | undefined;
    /** Of a group: the same, less the members with a tag. */
    without?(tag: string): GestureType;
  };
}

export interface BoundGesture {
  readonly gesture: GestureType;
  readonly rank: 'normal' | 'priority' | 'parallel';
  readonly mask: GestureMask | undefined;
}

export const GESTURES: Listing<BoundGesture> = /* @__PURE__ */ Symbol();

/* @__NO_SIDE_EFFECTS__ */
function binding(
  rank: BoundGesture['rank'],
): TakingFunction<Attribute<[gesture: GestureType | undefined, mask?: GestureMask], never>> {
  return block(
    ({ $values }: Chain, node: ArkNode, gesture: GestureType | undefined, mask?: GestureMask) => {
      if (!gesture) return;
      for (const listen of gesture[RECOGNITION].listeners) node.withElement(listen);
      // Hit testing asks only whether there is one.
      ($values as Values).gesture = true;
      addListed($values as Values, GESTURES, { gesture, rank, mask });
    },
    [keep, enumOf(GestureMask)],
  );
}

const start = orElse(parseLength, 0);
const extent = orElse(parseLength, '100%');

const region = converted(
  fields({ x: start, y: start, width: extent, height: extent }),
  ({ x, y, width, height }) =>
    `left:${cssLength(x)};top:${cssLength(y)};width:${cssLength(width)};height:${cssLength(height)}`,
);

/** Percentages are of the node's own size. */
export interface Rectangle extends InputOf<typeof region> {}

const parseRegions = like([region, listOf(region)], (input: Rectangle | Rectangle[] | undefined) => {
  const regions = [input].flat().flatMap((each) => region(each) ?? []);
  return regions.length > 0 ? regions : undefined;
});

const REGION_RULES = `
[data-ark-regions]{pointer-events:none;isolation:isolate}
:where([data-ark-regions])>:not(span,img){pointer-events:auto}
.ark-region{position:absolute;z-index:-1}
:is(.ark-button,.ark-image)[data-ark-regions]{overflow:visible;&::after,&>img,&>span{border-radius:inherit}}`;

/** The node takes no input itself, and an empty box in it stands for each region. */
function paintRegions(_node: ArkNode, element: HTMLElement, regions: string[] | undefined): void {
  addStyles(REGION_RULES);
  element.toggleAttribute('data-ark-regions', regions !== undefined);
  for (const old of element.querySelectorAll(':scope>.ark-region')) old.remove();
  for (const region of regions ?? []) {
    const box = Object.assign(document.createElement('i'), { className: 'ark-region' });
    box.style.cssText = region;
    element.append(box);
  }
}

export const gestureAttributes = {
  /** Binds a gesture. Those of the children come first. */
  gesture: binding('normal'),
  /** Binds a gesture that comes before those of the children. */
  priorityGesture: binding('priority'),
  /** Binds a gesture that is recognised together with those of the children. */
  parallelGesture: binding('parallel'),
  /** Where the node takes pointer input, which may be more or less than its box. */
  responseRegion: attribute(parseRegions, UNSET, { paint: paintRegions }),
};
