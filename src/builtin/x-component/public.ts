export { XComponentController } from './controller.ts';
export { XComponentType, type SurfaceRect } from './surface-node.ts';
export { XComponent, type XComponentAttribute } from './x-component.ts';
