import { inspectWith } from '../../builtin/custom-node/node-facts.ts';
import { AraratError, message } from '../../values/report.ts';
import { UIContext } from '../../view/ui-context.ts';
import * as componentUtils from './component-utils.ts';
import { inspectScreen, inspectTree } from './inspector.ts';
import { nodeWithId } from './nodes.ts';
import * as observer from './observer.ts';
import { keepArguments } from './written.ts';

const INVALID_ARGUMENT = 401;

const methods = {
  getComponentUtils: () => componentUtils,
  getUIInspector: () => observer,
  getFilteredInspectorTree: (filters?: string[]): string => JSON.stringify(inspectScreen(filters)),
  /** With a `depth` of 0, all that is below the node. */
  getFilteredInspectorTreeById(id: string, depth: number, filters?: string[]): string {
    const node = nodeWithId(id);
    if (node && depth >= 0) return JSON.stringify(inspectTree(node, depth === 0 ? Infinity : depth, filters));
    const cause = node ? `The depth ${depth} is not valid.` : `No node has the id '${id}'.`;
    const reason = message('inspector_argument', cause, 'Pass the id of a node, and a depth of 0 or more.');
    throw new AraratError(reason, 'getFilteredInspectorTreeById', INVALID_ARGUMENT);
  },
};

type Methods = typeof methods;

declare module '../../view/ui-context.ts' {
  interface UIContext extends Methods {}
}

export function addInspector(): void {
  keepArguments();
  inspectWith(inspectTree);
  Object.assign(UIContext.prototype, methods);
}
