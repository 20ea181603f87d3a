import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { fill, insetSum, X, Y } from '../../layout/constraint.ts';
import type { Flow } from '../../layout/flow.ts';
import { measureLinear, placeLinear } from '../../layout/linear.ts';
import type { LayoutProps } from '../../layout/props.ts';
import { topLeftLayout } from '../../layout/stack.ts';
import { attribute, event, storedAs } from '../../node/attribute.ts';
import { controllerOption } from '../../node/controller.ts';
import { FlexAlign, ItemAlign } from '../../values/enums/layout.ts';
import { parseText } from '../../values/parse.ts';
import { enumOf } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type Container, type OptionsOf } from '../define.ts';
import type { XComponentController } from './controller.ts';
import { SurfaceNode, XComponentType, type SurfaceProps } from './surface-node.ts';

type TypeInput = XComponentType | 'surface' | 'component' | 'texture' | 'node';

function parseType(type: TypeInput | undefined): XComponentType | undefined {
  const named = typeof type === 'string' ? XComponentType[type.toUpperCase() as 'NODE'] : type;
  return typeof named === 'number' ? enumOf(XComponentType)(named) : undefined;
}

const options = {
  /** SURFACE, which is black by default, or TEXTURE for drawing; COMPONENT or NODE to hold children. */
  type: attribute(/* @__PURE__ */ Object.assign(parseType, { members: XComponentType })),
  /** What native code knows the component by. */
  id: storedAs('componentId', attribute(parseText)),
  /** The native module that draws the surface: `nativerender` for `libnativerender.so`. */
  libraryname: attribute(parseText),
  /** Hears of the surface, and places it. */
  controller: controllerOption<XComponentController>(),
};

const attributes = {
  /** The surface is ready. `context` is what the module named by `libraryname` exports. */
  onLoad: event<(context?: object) => void>(),
  /** The component has been destroyed, and its surface before it. */
  onDestroy: event<() => void>(),
};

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
  node: SurfaceNode,
  children: true,
  namedRole: 'img',
  css: '.ark-x-component[data-ark-surface]{background-color:#000}',
});
