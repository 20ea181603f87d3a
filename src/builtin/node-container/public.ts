export { NodeContainer, NodeController, type NodeContainerAttribute } from './node-container.ts';
