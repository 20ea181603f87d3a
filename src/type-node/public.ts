export * as typeNode from './type-node.ts';
export type { TypedFrameNode } from './type-node.ts';
