/** Set far above real use. Past them the compiler refuses, where it would otherwise overflow or crawl. */
export const limits = {
  sourceLength: 10_000_000,
  /** Statements, expressions and types inside one another. A component's block takes two levels. */
  nesting: 400,
  /** Depth of the syntax tree, to which long chains (`a + b + c`, attributes) add as well. */
  treeDepth: 1200,
};

/** How much backtracking or repeated output a source of this length may cause. Keeps the work linear. */
export function workBudget(sourceLength: number): number {
  return 20_000 + 20 * sourceLength;
}
