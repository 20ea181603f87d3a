// A FrameNode's RenderNode below another RenderNode. Elements cannot be drawn into a canvas, so each RenderNode
// above such a guest has a node that stands for it in the tree, and follows its frame, transform and clip.
import type { NodeState } from '../graphics/render-node/state.ts';
import { matrixAttribute } from '../graphics/render-node/transform.ts';
import { unitLength } from '../graphics/render-node/values.ts';
import { display } from '../layout/pixels.ts';
import { topLeftLayout } from '../layout/stack.ts';
import { NodeType } from '../node/node-type.ts';
import type { ArkNode } from '../node/node.ts';
import { HitTestMode } from '../values/enums/input.ts';
import { withMotion } from '../values/motion.ts';
import { warnUnsupported } from '../values/report.ts';
import { commonAttributes, type CommonAttribute } from '../view/common.ts';
import { attach, checkFree, detach, unitOf } from './hosting.ts';

const CALL = 'RenderNode.appendChild()';

const standInType = /* @__PURE__ */ new NodeType({
  name: 'RenderNode',
  attributes: commonAttributes,
  layout: topLeftLayout,
  children: true,
});

const chainOf = (node: ArkNode): CommonAttribute => node.type.chain(node) as unknown as CommonAttribute;

function follow(standIn: ArkNode, state: NodeState): void {
  const { density } = display;
  const { position, size } = state;
  const scale = unitLength(state, density) / density;
  const [width, height] = [size.x * scale, size.y * scale];
  chainOf(standIn)
    .position({ x: position.x * scale, y: position.y * scale })
    .width(width)
    .height(height)
    .opacity(state.opacity)
    .clip(state.clipToFrame);
  if (state.transformed) standIn.setProp('transform', matrixAttribute(state, width, height, density));
  if (state.mask || state.clip || state.contentBlur || state.foregroundBlur)
    warnUnsupported("A shape or a blur on the RenderNodes above a FrameNode's", standIn.path);
}

/** The guests of one FrameNode. */
export class Guests {
  /** For each guest, the stand-ins from the outermost inwards. */
  private readonly chains = new Map<ArkNode, Map<NodeState, ArkNode>>();

  constructor(private readonly host: ArkNode) {}

  check(guest: ArkNode): void {
    checkFree(this.host, guest, CALL);
  }

  add(guest: ArkNode, { parent }: NodeState): void {
    const above: NodeState[] = [];
    for (let state = parent; state && !state.listener; state = state.parent) above.unshift(state);
    const chain = new Map(above.map((state) => [state, standInType.create(null)]));
    let holder = this.host;
    for (const standIn of chain.values()) {
      chainOf(standIn).hitTestBehavior(HitTestMode.None);
      attach(holder, standIn, CALL);
      holder = standIn;
    }
    attach(holder, guest, CALL);
    this.chains.set(guest, chain);
  }

  remove(guest: ArkNode): void {
    const chain = this.chains.get(guest);
    if (!chain) return;
    this.chains.delete(guest);
    const standIns = [...chain.values()].reverse();
    if (unitOf(guest).parent === (standIns[0] ?? this.host)) detach(unitOf(guest));
    for (const standIn of standIns) {
      detach(standIn);
      standIn.dispose();
    }
  }

  follow(): void {
    for (const chain of this.chains.values())
      for (const [state, standIn] of chain) withMotion(null, () => follow(standIn, state));
  }
}
