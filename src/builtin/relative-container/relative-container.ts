import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { X, Y, type Constraint } from '../../layout/constraint.ts';
import { placeInFlow } from '../../layout/flow.ts';
import { RelativeSolver, type Barrier, type GuideLine } from '../../layout/relative.ts';
import { attribute, MEASURE, type PropsOf } from '../../node/attribute.ts';
import { inEffect } from '../../node/initial.ts';
import { ArkNode } from '../../node/node.ts';
import { Axis, BarrierDirection, LocalizedBarrierDirection } from '../../values/enums/layout.ts';
import { parseLength } from '../../values/length.ts';
import { parseText } from '../../values/parse.ts';
import { message, warn } from '../../values/report.ts';
import { enumOf, fields, fromFields, listOf, orElse } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type Children } from '../define.ts';

const id = orElse(parseText, '');

const guideLine = fromFields(
  { id, direction: enumOf(Axis), position: fields({ start: parseLength, end: parseLength }) },
  ({ id, direction, position }): GuideLine => ({
    id,
    dim: direction === Axis.Horizontal ? Y : X,
    start: position?.start,
    end: position?.end,
  }),
);

const barrier = fromFields(
  {
    id,
    direction: enumOf(BarrierDirection),
    localizedDirection: enumOf(LocalizedBarrierDirection),
    referencedId: listOf(id),
  },
  ({ id, direction, localizedDirection, referencedId = [] }): Barrier => {
    // Both enums run start, end, top, bottom.
    const side: number = localizedDirection ?? direction ?? 0;
    return { id, dim: side < 2 ? X : Y, far: side % 2 === 1, ids: referencedId };
  },
);

const attributes = {
  /** Lines at fixed places, for children to be tied to. */
  guideLine: attribute(listOf(guideLine), [], MEASURE),
  /** Lines along the outermost edge of several children, for others to be tied to. */
  barrier: attribute(listOf(barrier), [], MEASURE),
};

class RelativeNode extends ArkNode<PropsOf<typeof attributes>> implements LayoutAlgorithm {
  private solver: RelativeSolver | undefined;

  measure(box: Box, own: Constraint): void {
    box.shown = box.visibleChildren();
    const solver = (this.solver = new RelativeSolver(
      box,
      own,
      inEffect(this).guideLine,
      inEffect(this).barrier,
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
