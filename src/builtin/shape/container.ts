import { innerConstraint } from '../../layout/box-model.ts';
import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { hug, insetSum, X, Y, type Constraint, type Dim } from '../../layout/constraint.ts';
import { stretchMatchingChildren } from '../../layout/stack.ts';
import { attribute, MEASURE_ANIMATED, type PropsOf } from '../../node/attribute.ts';
import { UNSET } from '../../node/initial.ts';
import { ArkNode } from '../../node/node.ts';
import { parseNonNegativeVp, parseVp, toVp } from '../../values/length.ts';
import { fields, only, orElse } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type Children } from '../define.ts';
import { shapeAttributes } from './shape.ts';

const options = {
  /** A PixelMap to draw into. */
  target: attribute(only<object>(), UNSET),
};

const attributes = {
  ...shapeAttributes,
  /** The part of the drawing that is shown. It is scaled to fit the box, and centred. */
  viewPort: attribute(
    fields({
      x: orElse(parseVp, 0),
      y: orElse(parseVp, 0),
      width: orElse(parseNonNegativeVp, 0),
      height: orElse(parseNonNegativeVp, 0),
    }),
    UNSET,
    MEASURE_ANIMATED,
  ),
};

type Props = PropsOf<typeof attributes>;

/** How far a child reaches, with its `offset`. */
function reach(child: Box, dim: Dim): number {
  const offset = child.props.offset?.[dim === X ? 'left' : 'top'] ?? 0;
  return child.outer(dim) + toVp(offset, child.constraint[dim].percentRef);
}

class ShapeContainerNode extends ArkNode<Props> implements LayoutAlgorithm {
  private get port(): Props['viewPort'] {
    const { viewPort } = this.props;
    return viewPort && viewPort.width > 0 && viewPort.height > 0 ? viewPort : undefined;
  }

  override get container(): HTMLElement | null {
    return (this.element?.firstElementChild as HTMLElement | undefined) ?? null;
  }

  measure(box: Box, own: Constraint): void {
    const { port } = this;
    const inner = innerConstraint(own, box.frame);
    box.shown = box.visibleChildren();
    for (const child of box.shown) child.measure(inner, box);
    const length = (dim: Dim): number => {
      if (!port) return box.shown.reduce((far, child) => Math.max(far, reach(child, dim)), 0);
      const [along, aside] = dim === X ? [port.width, port.height] : [port.height, port.width];
      return (along * (inner[1 - dim].parentIdeal ?? aside)) / aside;
    };
    box.setSize(
      hug(own[X], length(X) + insetSum(box.frame, X)),
      hug(own[Y], length(Y) + insetSum(box.frame, Y)),
    );
    stretchMatchingChildren(box);
  }

  place(box: Box): void {
    for (const child of box.shown) child.moveTo(box.frame.left, box.frame.top);
  }

  override createElement(): HTMLElement {
    const element = super.createElement();
    element.append(document.createElement('div'));
    return element;
  }

  override paintContent(): void {
    const { box, port } = this;
    const { style } = this.container as HTMLElement;
    if (!port) return void (style.transform = '');
    const scale = Math.min(box.inner(X) / port.width, box.inner(Y) / port.height);
    const x = box.inner(X) / 2 - (port.x + port.width / 2) * scale;
    const y = box.inner(Y) / 2 - (port.y + port.height / 2) * scale;
    style.transformOrigin = `${box.padding.left}px ${box.padding.top}px`;
    style.transform = `translate(${x}px,${y}px) scale(${scale})`;
  }
}

export interface ShapeAttribute extends ComponentMethods<typeof attributes, ShapeAttribute> {}

/** Draws shapes over one another. They take its fill and stroke unless they have their own. */
export const Shape = defineComponent<(shapes?: Children) => ShapeAttribute>({
  name: 'Shape',
  options,
  primary: 'target',
  attributes,
  node: ShapeContainerNode,
  children: true,
  namedRole: 'img',
});
