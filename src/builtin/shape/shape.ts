import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { hug, insetSum, X, Y, type Constraint } from '../../layout/constraint.ts';
import { attribute, css, type AttributeTable, type Effects, type PropsOf } from '../../node/attribute.ts';
import { CLIP_PATH, type ClipShape } from '../../node/attributes/stacking.ts';
import { layoutAttributes } from '../../node/attributes/layout.ts';
import { currentParent } from '../../node/cursor.ts';
import { ArkNode } from '../../node/node.ts';
import type { Reactive } from '../../state/live.ts';
import { Color, parseColor } from '../../values/color.ts';
import { LineCapStyle, LineJoinStyle } from '../../values/enums/paint.ts';
import { parseNonNegativeVp, toVp } from '../../values/length.ts';
import { cssString, parseBoolean, parseNonNegativeNumber } from '../../values/parse.ts';
import { converted, enumOf, listOf, orElse } from '../../values/takes.ts';
import { applyArguments, defineComponent, type BuiltIn, type OptionsOf } from '../define.ts';
import { svgElement } from './svg.ts';

export const sizeOptions = { width: layoutAttributes.width, height: layoutAttributes.height };

/** Like the colours, it goes on the element, from where the shapes in a Shape inherit it. */
/* @__NO_SIDE_EFFECTS__ */
function keyword(property: string, words: Readonly<Record<number, string>>): Effects {
  return {
    paint: (_node: ArkNode, { style }: HTMLElement, value: number | boolean | undefined) =>
      style.setProperty(property, value === undefined ? '' : words[Number(value)]),
  };
}

export const shapeAttributes = {
  /** The colour inside.  */
  fill: attribute(parseColor, Color.Black, css('fill')),
  /** From 0 to 1. */
  fillOpacity: attribute(parseNonNegativeNumber, 1, css('fill-opacity')),
  /** The outline's colour. With none, there is no outline. */
  stroke: attribute(parseColor, Color.Transparent, css('stroke')),
  /** From 0 to 1. */
  strokeOpacity: attribute(parseNonNegativeNumber, 1, css('stroke-opacity')),
  /** The outline's thickness. */
  strokeWidth: attribute(parseNonNegativeVp, 1, css('stroke-width', 'px')),
  /** The lengths of the dashes and the gaps, in turn. */
  strokeDashArray: attribute(
    converted(listOf(orElse(parseNonNegativeVp, 0)), (lengths) => lengths.join()),
    [],
    css('stroke-dasharray'),
  ),
  /** How far into the dashes the outline starts. */
  strokeDashOffset: attribute(parseNonNegativeVp, 0, css('stroke-dashoffset', 'px')),
  /** The shape of the outline's ends. */
  strokeLineCap: attribute(enumOf(LineCapStyle), LineCapStyle.Butt, keyword('stroke-linecap', LineCapStyle)),
  /** The shape of the outline's corners. */
  strokeLineJoin: attribute(
    enumOf(LineJoinStyle),
    LineJoinStyle.Miter,
    keyword('stroke-linejoin', LineJoinStyle),
  ),
  /** How long a mitred corner may be before it is cut. */
  strokeMiterLimit: attribute(parseNonNegativeNumber, 4, css('stroke-miterlimit')),
  /** False leaves the edges jagged. */
  antiAlias: attribute(parseBoolean, true, keyword('shape-rendering', ['crispEdges', 'auto'])),
};

/** A shape's geometry, as SVG path data in vp. */
export interface Outline<Props> {
  path(props: Props, width: number, height: number): string;
  /** The size that it takes when it is given none. */
  reach?(props: Props): readonly [number, number];
  /** How round its corners are, in vp. Without it, a clip that is sized in percent is an ellipse. */
  radius?(props: Props): number;
}

/** A shape is a component in a build. Anywhere else, as in `.clip(new Circle(...))`, it is only an outline. */
export interface ShapeConstructor<Options, Chain> {
  (options?: Reactive<OptionsOf<Options>>): Chain & ClipShape;
  new (options?: OptionsOf<Options>): Chain & ClipShape;
}

type ShapeProps = PropsOf<typeof shapeAttributes>;

const CSS = `:is(.ark-circle,.ark-ellipse,.ark-rect,.ark-line,.ark-path,.ark-polygon,.ark-polyline)>svg{position:absolute;width:1px;height:1px;overflow:visible}`;

/* @__NO_SIDE_EFFECTS__ */
export function defineShape<Options, Chain, Props>(
  name: string,
  options: AttributeTable,
  attributes: AttributeTable,
  outline: Outline<Props>,
): ShapeConstructor<Options, Chain> & BuiltIn {
  class ShapeNode extends ArkNode<ShapeProps> implements LayoutAlgorithm {
    measure(box: Box, own: Constraint): void {
      const sized = own[X].selfIdeal !== undefined && own[Y].selfIdeal !== undefined;
      const [width, height] = (sized ? undefined : outline.reach?.(this.props as Props)) ?? [0, 0];
      box.setSize(hug(own[X], width + insetSum(box.frame, X)), hug(own[Y], height + insetSum(box.frame, Y)));
    }

    override createElement(): HTMLElement {
      const element = super.createElement();
      element.append(svgElement('svg', { 'aria-hidden': 'true' }, svgElement('path')));
      return element;
    }

    override paintContent(element: HTMLElement): void {
      const { box, props } = this;
      const svg = element.firstElementChild as SVGElement;
      svg.style.cssText = `left:${box.padding.left}px;top:${box.padding.top}px`;
      svg.firstElementChild?.setAttribute('d', outline.path(props as Props, box.inner(X), box.inner(Y)));
    }
  }

  const component = defineComponent<(...args: unknown[]) => object>({
    name,
    options,
    attributes,
    node: ShapeNode,
    css: CSS,
  });
  const { nodeType } = component;

  function clipPath({ props }: ArkNode): string {
    const [width, height] = [props.width, props.height].map((rule) =>
      typeof rule === 'string' ? 0 : (rule ?? 0),
    );
    if (typeof width === 'number' && typeof height === 'number')
      return `path(${cssString(outline.path(props as Props, width, height))})`;
    // path() takes no percentages, so a shape that is sized by them becomes one of CSS's own.
    const [across, down] = [width, height].map((length) =>
      typeof length === 'number' ? `${length}px` : `${toVp(length, 100)}%`,
    );
    const radius = outline.radius ? `${outline.radius(props as Props)}px` : '50%';
    return `xywh(0 0 ${across} ${down} round ${radius})`;
  }

  function shape(...args: unknown[]): object {
    if (!new.target && currentParent()) return component(...args);
    const node = nodeType.create(null);
    applyArguments(node, args);
    return Object.assign(nodeType.chain(node), { [CLIP_PATH]: () => clipPath(node) });
  }

  return Object.assign(shape, { nodeType }) as never;
}
