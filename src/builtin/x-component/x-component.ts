import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { fill, insetSum, X, Y } from '../../layout/constraint.ts';
import type { Flow } from '../../layout/flow.ts';
import { measureLinear, placeLinear } from '../../layout/linear.ts';
import type { LayoutProps } from '../../layout/props.ts';
import { topLeftLayout } from '../../layout/stack.ts';
import { Color } from '../../values/color.ts';
import { FlexAlign, ItemAlign } from '../../values/enums/layout.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type Container, type OptionsOf } from '../define.ts';
import { attributes, options, XComponentType, type SurfaceProps } from './attributes.ts';
import { SurfaceNode } from './surface-node.ts';

const COLUMN: Flow = {
  main: Y,
  reverse: false,
  justify: FlexAlign.Start,
  alignItems: ItemAlign.Center,
  space: 0,
  elastic: false,
};

const layout: LayoutAlgorithm<LayoutProps & SurfaceProps> = {
  measure(box, own) {
    if (box.props.type === XComponentType.COMPONENT) return measureLinear(box, own, COLUMN);
    if (box.props.type === XComponentType.NODE) return topLeftLayout.measure(box, own);
    box.shown = [];
    box.setSize(fill(own[X], insetSum(box.frame, X)), fill(own[Y], insetSum(box.frame, Y)));
  },
  place(box) {
    if (box.props.type === XComponentType.COMPONENT) placeLinear(box, COLUMN);
    else topLeftLayout.place?.(box as Box);
  },
};

export interface XComponentAttribute extends ComponentMethods<typeof attributes, XComponentAttribute> {}

/** A surface for WebGL, Pixi or media to draw on. It fills the room that it is offered. */
export const XComponent = defineComponent<Container<OptionsOf<typeof options>, XComponentAttribute>>({
  name: 'XComponent',
  options,
  attributes,
  layout,
  initials: { backgroundColor: ({ props }: SurfaceNode) => (props.type ? Color.Transparent : Color.Black) },
  node: SurfaceNode,
  children: true,
  namedRole: 'img',
  css: '.ark-x-component[data-ark-surface]{background-color:#000}',
});
