// Marks the calls that a swap must know of: those that mount an app, and those that make a function's state.
import { eachChild, keyOf, nameOf, type Node } from '../syntax.ts';
import { hashOf } from './reading.ts';

export type Wrap = (node: Node, before: string, after: string) => void;

export interface Sites {
  readonly wrap: Wrap;
  /** What Ararat calls each name that the module imports from it. */
  readonly imported: ReadonlyMap<string, string>;
  /** The top-level variables that an expression assigns. */
  readonly writes: (node: Node) => string[];
}

const quote = JSON.stringify;

/** `owner` names the top-level piece. Inner nodes come first, so that wrappers nest. */
export function markCalls(root: Node, owner: string, sites: Sites): void {
  const { wrap, imported, writes } = sites;
  const counts = new Map<string, number>();

  // State is known by where it is declared and how it starts. If either changes, it starts again.
  function siteOf(call: Node, parent: Node): string {
    const name = parent.type === 'VariableDeclarator' ? nameOf(parent.id) : keyOf(parent);
    const site = `${owner} ${name ?? ''} ${hashOf(call)}`;
    counts.set(site, (counts.get(site) ?? 0) + 1);
    return quote(`${site} ${counts.get(site)}`);
  }

  function visit(node: Node, parent: Node): void {
    eachChild(node, (child) => visit(child, node));
    const written = writes(node);
    if (written.length > 0) wrap(node, '__module.wrote(', `, ${quote(written)})`);
    if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return;
    const { callee } = node;
    const isMember = callee.type === 'MemberExpression' && imported.get(nameOf(callee.object) ?? '') === '*';
    const name = isMember ? keyOf(callee) : imported.get(nameOf(callee) ?? '');
    if (name === 'mount') wrap(callee, '__hot.mounting(', ', 1)');
    else if (name === 'mountPage') wrap(callee, '__hot.mounting(', ', 0)');
    else if (name === 'createResource') wrap(callee, '__hot.loading(', `, ${siteOf(node, parent)})`);
    else if (name === 'signal' || name === 'NavPathStack')
      wrap(node, '__hot.state(', `, ${siteOf(node, parent)})`);
  }
  visit(root, root);
}
