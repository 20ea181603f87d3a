// `chainAnimation`: the rows of a List trail the one under the finger, as if joined by springs.
import { X } from '../../layout/constraint.ts';
import type { Effects } from '../../node/attribute.ts';
import { nodeOfBox, Stale } from '../../node/painting.ts';
import { Glide } from '../../style/animation/glide.ts';
import { prefersReducedMotion } from '../../style/animation/playback.ts';
import { ChainEdgeEffect, ScrollSource } from '../../values/enums/scroll.ts';
import { parseNonNegativeVp } from '../../values/length.ts';
import { clamp, parseNonNegativeNumber } from '../../values/parse.ts';
import { enumOf, fromFields, orElse, type InputOf, type ValueOf } from '../../values/takes.ts';
import type { RowsNode } from './rows-node.ts';
import { watchScrolling } from './watchers.ts';

const share = (input: number | undefined): number | undefined =>
  input !== undefined && input >= 0 && input <= 1 ? input : undefined;
const positive = (input: number | undefined): number | undefined =>
  parseNonNegativeNumber(input) || undefined;

export const parseChainOptions = fromFields({
  /** The bounds of the gap between rows. Half of `space` and twice it by default. */
  minSpace: parseNonNegativeVp,
  maxSpace: parseNonNegativeVp,
  /** How much of a gap's change passes to the next one. */
  conductivity: orElse(share, 0.7),
  intensity: orElse(share, 0.3),
  /** With STRETCH, all gaps widen in a pull past the edge. */
  edgeEffect: orElse(enumOf(ChainEdgeEffect), ChainEdgeEffect.DEFAULT),
  stiffness: orElse(positive, 228),
  damping: orElse(positive, 30),
});

export interface ChainAnimationOptions extends InputOf<typeof parseChainOptions> {}

type ChainedNode = RowsNode<{ chainAnimationOptions?: ValueOf<typeof parseChainOptions> }> & {
  readonly isChained: boolean;
};

const LONGEST_SECONDS = 2;

class Chain {
  /** How far the list has scrolled that the rows have not yet followed. */
  private lag = 0;
  private offset: number;
  /** Where it went down, in the content. */
  private finger: number | undefined;
  private readonly glide: Glide;

  constructor(private readonly node: ChainedNode) {
    this.glide = new Glide(node);
    this.offset = node.scrollOffset[node.axis];
    watchScrolling(node, () => this.follow());
    node.withElement((element) =>
      element.addEventListener('pointerdown', ({ clientX, clientY }) => {
        const { x, y } = element.getBoundingClientRect();
        this.finger = this.offset + (node.axis === X ? clientX - x : clientY - y);
      }),
    );
  }

  private get options(): ValueOf<typeof parseChainOptions> {
    return this.node.props.chainAnimationOptions ?? parseChainOptions(undefined);
  }

  private follow(): void {
    const { node } = this;
    const moved = node.scrollOffset[node.axis] - this.offset;
    this.offset += moved;
    if (moved === 0 || !node.isChained || node.source > ScrollSource.EDGE_EFFECT || prefersReducedMotion())
      return;
    const from = (this.lag += moved);
    const rate = this.options.stiffness / this.options.damping;
    const seconds = Math.min(LONGEST_SECONDS, 6 / rate);
    this.spread();
    this.glide.coast(seconds, (time) => {
      this.lag = time < seconds ? from * Math.exp(-rate * time) : 0;
      this.spread();
    });
  }

  private spread(): void {
    const { node } = this;
    const { axis, box, gap } = node;
    const { minSpace = gap / 2, maxSpace = gap * 2, conductivity, intensity, edgeEffect } = this.options;
    const startOf = (row: typeof box): number => (axis === X ? row.x : row.y);
    const rows = [...box.shown].sort((a, b) => startOf(a) - startOf(b));
    const touched = clamp(this.finger ?? 0, this.offset, this.offset + box.size(axis));
    const pivot = Math.max(
      0,
      rows.findLastIndex((row) => startOf(row) <= touched),
    );
    const widens = edgeEffect === ChainEdgeEffect.STRETCH && node.overshoot !== 0;
    for (const side of [-1, 1]) {
      let shift = 0;
      let change = (widens ? Math.abs(this.lag) : this.lag * side) * intensity;
      for (let at = pivot; at >= 0 && at < rows.length; at += side) {
        const painting = nodeOfBox(rows[at]).ensurePainting();
        painting.drift = axis === X ? [shift, 0, 0, 0] : [0, shift, 0, 0];
        painting.invalidate(Stale.Frame);
        shift += side * clamp(change, Math.min(0, minSpace - gap), Math.max(0, maxSpace - gap));
        change *= conductivity;
      }
    }
  }
}

const chains = /* @__PURE__ */ new WeakMap<ChainedNode, Chain>();

export const CHAINED: Effects = {
  changed(node: ChainedNode) {
    if (!chains.has(node)) chains.set(node, new Chain(node));
    node.box.invalidate();
  },
};
