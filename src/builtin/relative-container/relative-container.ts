import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { X, Y, type Constraint } from '../../layout/constraint.ts';
import { placeInFlow } from '../../layout/flow.ts';
import { RelativeSolver, type Barrier, type GuideLine } from '../../layout/relative.ts';
import { attribute, MEASURE, type PropsOf } from '../../node/attribute.ts';
import type { NodeType } from '../../node/node-type.ts';
import { ArkNode } from '../../node/node.ts';
import type { Owner } from '../../state/owner.ts';
import { Axis, type BarrierDirection, type LocalizedBarrierDirection } from '../../values/enums/layout.ts';
import { parseLength, type Length } from '../../values/length.ts';
import { message, warn } from '../../values/report.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type Children } from '../define.ts';

export interface GuideLineStyle {
  id: string;
  direction: Axis;
  position: { start?: Length; end?: Length };
}

export interface BarrierStyle {
  id: string;
  direction?: BarrierDirection;
  localizedDirection?: LocalizedBarrierDirection;
  referencedId: string[];
}

function parseGuideLines(guides: GuideLineStyle[] | undefined): GuideLine[] | undefined {
  return guides?.map(({ id, direction, position }) => ({
    id,
    dim: direction === Axis.Horizontal ? Y : X,
    start: parseLength(position?.start),
    end: parseLength(position?.end),
  }));
}

function parseBarriers(barriers: BarrierStyle[] | undefined): Barrier[] | undefined {
  // Both enums run start, end, top, bottom.
  return barriers?.map(({ id, direction, localizedDirection, referencedId }) => {
    const side: number = localizedDirection ?? direction ?? 0;
    return { id, dim: side < 2 ? X : Y, far: side % 2 === 1, ids: referencedId ?? [] };
  });
}

const attributes = {
  /** Lines at fixed places, for children to be tied to. */
  guideLine: attribute(parseGuideLines, MEASURE),
  /** Lines along the outermost edge of several children, for others to be tied to. */
  barrier: attribute(parseBarriers, MEASURE),
};

class RelativeNode extends ArkNode<PropsOf<typeof attributes>> implements LayoutAlgorithm {
  private solver: RelativeSolver | undefined;

  constructor(type: NodeType, owner: Owner | null) {
    super(type, owner);
    this.box.algorithm = this;
  }

  measure(box: Box, own: Constraint): void {
    box.shown = box.visibleChildren();
    const solver = (this.solver = new RelativeSolver(
      box,
      own,
      this.props.guideLine ?? [],
      this.props.barrier ?? [],
    ));
    box.setSize(solver.length(X), solver.length(Y));
    if (solver.cycle === undefined) return;
    box.shown = [];
    const cause = `The alignRules of '${solver.cycle}' lead back to it, so no child is shown.`;
    warn(
      message('anchor_cycle', cause, 'Tie one of them to something else, or set chainMode on the first.'),
      this.path,
    );
  }

  place(box: Box): void {
    const solver = this.solver as RelativeSolver;
    for (const child of box.shown)
      placeInFlow(box, child, X, false, solver.startOf(child, X), solver.startOf(child, Y));
  }
}

export interface RelativeContainerAttribute extends ComponentMethods<
  typeof attributes,
  RelativeContainerAttribute
> {}

/** Places each child by its `alignRules`. With no size of its own, it fills its parent. */
export const RelativeContainer = defineComponent<(children?: Children) => RelativeContainerAttribute>({
  name: 'RelativeContainer',
  attributes,
  node: RelativeNode,
  children: true,
});
