export { XComponentController } from './controller.ts';
export { XComponentType } from './attributes.ts';
export type { SurfaceRect } from './surface-node.ts';
export { XComponent, type XComponentAttribute } from './x-component.ts';
export { XComponentNode } from './x-component-node.ts';
export { RenderFit } from './placement.ts';
