// Puts what a save brought in use, or takes it back out if the page cannot be built with it.
import { isLoading, renderFrame, settled } from '../../../node/frame.ts';
import type { TreeNode } from '../../../node/tree.ts';
import { onProblem, type Problem } from '../../../values/report.ts';
import type { ComponentNode } from '../../../view/component/component-node.ts';
import { catchUp, isComponent, type ClassVersion } from './classes.ts';
import { obstacles } from './module-run.ts';
import { allComponents, rebuild, sweep } from './rebuild.ts';
import { allUnits, isSame, modules, read, tokens, Unsafe, type Unit, type Version } from './units.ts';

export type Outcome =
  | { readonly kind: 'swapped' }
  | { readonly kind: 'unsafe'; readonly reason: string }
  | { readonly kind: 'broken'; readonly problem?: Problem };

/** The version that each unit had before. */
type Changes = Map<Unit, Version>;

/** How long an animation or a slow request may keep a swap from being judged. */
const PATIENCE_MS = 500;
const MOST_ROUNDS = 10;
const AT_START = /^Error in (creating|starting|aboutToAppear|onCreate|onWindowStageCreate)/;

/** The errors that the page had without any swap. */
const known = new Set<string>();
let arising: Problem[] | undefined;

export function followProblems(): void {
  onProblem((problem) => {
    if (problem.severity !== 'error' || known.has(problem.text)) return;
    if (arising) arising.push(problem);
    else known.add(problem.text);
  });
}

function useStaged(): Changes {
  const units = allUnits();
  const changes: Changes = new Map();
  const valuesFor = ({ facts, scope }: Version): Map<string, unknown> =>
    new Map(facts.uses.map((name) => [name, read(scope, name)]));
  const seen = new Map(units.map((unit) => [unit, valuesFor(unit.current)]));
  const differs =
    (unit: Unit) =>
    (name: string): boolean =>
      seen.get(unit)?.has(name) === true &&
      !isSame(seen.get(unit)?.get(name), read(unit.current.scope, name));

  for (const unit of units) {
    const { staged, current } = unit;
    if (!staged) continue;
    const isFunction = current.facts.kind === 'function';
    if (!isFunction || staged.facts.hash !== current.facts.hash) changes.set(unit, current);
    if (!isFunction) seen.set(unit, valuesFor(staged));
    unit.use(staged);
  }
  // What was worked out from a value that has changed follows it. Each round settles one more step.
  for (let round = 0; round <= units.length; round++) {
    const stale = units.filter((unit) => unit.current.facts.uses.some(differs(unit)));
    if (stale.length === 0) break;
    for (const unit of stale) {
      const { current } = unit;
      if (!current.remake && current.facts.kind !== 'function')
        throw new Unsafe(
          `${unit.place} ran when the app started, and '${current.facts.uses.find(differs(unit))}' has changed`,
        );
      if (!changes.has(unit)) changes.set(unit, current);
      if (current.remake) unit.use(current.remake(differs(unit)));
      seen.set(unit, valuesFor(unit.current));
    }
  }
  for (const { obstacle, place } of changes.keys())
    if (obstacle) throw new Unsafe(`${place} changed, and ${obstacle}`);
  return changes;
}

function show(changes: Changes): void {
  const components = allComponents();
  const types: ClassVersion['value'][] = [];
  for (const [unit, before] of changes) {
    const { value: type } = unit.current as ClassVersion;
    unit.changes.value = unit.changes.peek() + 1;
    if (before.facts.kind !== 'class' || !isComponent(type)) continue;
    if (tokens.get(type) === tokens.get(before.value as object)) types.push(type);
    for (const { view } of components)
      if (view instanceof type) catchUp(view, before as ClassVersion, unit.current as ClassVersion);
  }
  // Any build may have used a function or a constant, where a component's code is only its instances'.
  const isInstance = (node: TreeNode): boolean =>
    types.some((type) => (node as ComponentNode).view instanceof type);
  rebuild(types.length === changes.size ? isInstance : () => true);
}

async function problemsOf(change: () => void): Promise<Problem[]> {
  const problems: Problem[] = (arising = []);
  try {
    change();
    // Some content is built in layout, and on a busy machine the frame may come later than patience lasts.
    renderFrame();
    // A page's code may have to load first, which no animation's patience covers.
    for (let round = 0; round < MOST_ROUNDS && (round < 2 || isLoading()); round++) {
      await Promise.race([settled(), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
      await new Promise((resolve) => setTimeout(resolve));
      renderFrame();
    }
  } finally {
    arising = undefined;
  }
  return problems;
}

async function attempt(hasFailed: boolean): Promise<Outcome> {
  const failedStart = [...known].some((text) => AT_START.test(text));
  if (obstacles.length > 0 || failedStart)
    return { kind: 'unsafe', reason: obstacles[0] ?? 'the app did not start cleanly' };
  if (hasFailed || [...modules.values()].some(({ isOpen }) => isOpen)) return { kind: 'broken' };
  const changes = useStaged();
  const [problem] = changes.size > 0 ? await problemsOf(() => show(changes)) : [];
  if (problem) {
    // What is staged stays so, since the next save may mend it from another file.
    const undone: Changes = new Map([...changes.keys()].map((unit) => [unit, unit.current]));
    for (const [unit, before] of changes) unit.use(before);
    await problemsOf(() => show(undone));
  } else
    for (const unit of allUnits())
      if (unit.staged === unit.current || changes.has(unit)) unit.staged = undefined;
  sweep();
  return problem ? { kind: 'broken', problem } : { kind: 'swapped' };
}

let last: Promise<unknown> = Promise.resolve();

/** Call it once the changed modules have run, or one `hasFailed` to. */
export function swap(hasFailed = false): Promise<Outcome> {
  return (last = last
    .then(() => attempt(hasFailed))
    .catch((error: unknown): Outcome => {
      return {
        kind: 'unsafe',
        reason: error instanceof Unsafe ? error.message : `the swap failed with ${String(error)}`,
      };
    }));
}
