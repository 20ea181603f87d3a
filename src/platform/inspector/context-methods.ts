// The inspector's methods on UIContext.
import { AraratError, message } from '../../values/report.ts';
import { inspectScreen, inspectTree } from './inspector.ts';
import { nodeWithId } from './nodes.ts';

const INVALID_ARGUMENT = 401;

function checked(filters: string[] | undefined, api: string): string[] | undefined {
  if (filters === undefined || Array.isArray(filters)) return filters;
  const reason = message(
    'inspector_argument',
    'The filters are not an array.',
    'Pass the names of attributes.',
  );
  throw new AraratError(reason, api, INVALID_ARGUMENT);
}

export function getFilteredInspectorTree(filters?: string[]): string {
  return JSON.stringify(inspectScreen(checked(filters, 'getFilteredInspectorTree')));
}

/** With a `depth` of 0, all that is below the node. */
export function getFilteredInspectorTreeById(id: string, depth: number, filters?: string[]): string {
  const node = nodeWithId(id);
  if (node && depth >= 0)
    return JSON.stringify(
      inspectTree(node, depth === 0 ? Infinity : depth, checked(filters, 'getFilteredInspectorTreeById')),
    );
  const cause = node ? `The depth ${depth} is not valid.` : `No node has the id '${id}'.`;
  const reason = message('inspector_argument', cause, 'Pass the id of a node, and a depth of 0 or more.');
  throw new AraratError(reason, 'getFilteredInspectorTreeById', INVALID_ARGUMENT);
}
