import { attribute, CONTENT, event, storedAs, type PropsOf } from '../../node/attribute.ts';
import { controllerOption } from '../../node/controller.ts';
import { UNSET } from '../../node/initial.ts';
import { parseText } from '../../values/parse.ts';
import { enumOf, like, plain } from '../../values/takes.ts';
import { XComponentController } from './controller.ts';
import { RenderFit } from './placement.ts';

export enum XComponentType {
  SURFACE = 0,
  COMPONENT = 1,
  TEXTURE = 2,
  NODE = 3,
}

type TypeInput = XComponentType | 'surface' | 'component' | 'texture' | 'node';

function parseType(type: TypeInput | undefined): XComponentType | undefined {
  const named = typeof type === 'string' ? XComponentType[type.toUpperCase() as 'NODE'] : type;
  return typeof named === 'number' ? enumOf(XComponentType)(named) : undefined;
}

export const options = {
  /** SURFACE, which is black by default, or TEXTURE for drawing; COMPONENT or NODE to hold children. */
  type: attribute(like([enumOf(XComponentType), plain], parseType), XComponentType.SURFACE),
  /** What native code knows the component by. */
  id: storedAs('componentId', attribute(parseText, UNSET)),
  /** The native module that draws the surface: `nativerender` for `libnativerender.so`. */
  libraryname: attribute(parseText, UNSET),
  /** Hears of the surface, and places it. */
  controller: controllerOption<XComponentController>(),
};

export const attributes = {
  /** How a video, or a buffer of a fixed size, fits the surface. */
  renderFit: attribute(enumOf(RenderFit), RenderFit.RESIZE_FILL, CONTENT),
  /** The surface is ready. `context` is what the module named by `libraryname` exports. */
  onLoad: event<(context?: object) => void>(),
  /** The component is being destroyed. */
  onDestroy: event<() => void>(),
};

export type SurfaceProps = PropsOf<typeof options & typeof attributes>;
