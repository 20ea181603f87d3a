// Runs in the page under a dev server, and never in a build. Instrumented modules call these.
import { currentParent } from '../../../node/cursor.ts';
import { runningOwner, type Owner } from '../../../state/owner.ts';
import { View } from '../../../view/component/view.ts';
import type { Manifest } from '../../hot/manifest.ts';
import { isComponent } from './classes.ts';
import { takeOverCreation } from './components.ts';
import { followCommits } from './controls.ts';
import { boundaryOf, contents } from './holdings.ts';
import { ModuleRun } from './module-run.ts';
import { explainReload, reloadBecause } from './reload.ts';
import { followProblems, swap } from './swap.ts';
import { modules, now, type Scope, type Unit } from './units.ts';

export { loading, state } from './function-state.ts';

const connection = { swap, reloadBecause, loaded: (): string[] => [...modules.keys()] };

declare global {
  /** For the page's side of `ararat dev`, which imports nothing. */
  var __araratHot: typeof connection | undefined;
}

function noteBuild(unit: Unit): void {
  let top: Owner | null = currentParent();
  if (boundaryOf(top)) return;
  while (top?.owner) top = top.owner;
  if (top && 'resize' in top) unit.obstacle = 'is shown by code that the swap cannot run again';
}

function start(): void {
  globalThis.__araratHot = connection;
  now.building = noteBuild;
  takeOverCreation(View);
  followCommits();
  followProblems();
  explainReload();
}

export function open(id: string, manifest: Manifest, scope: Scope): ModuleRun {
  if (!globalThis.__araratHot) start();
  return new ModuleRun(id, manifest, scope);
}

type Mount = (...args: unknown[]) => unknown;

/** `at` is which argument of `mount` is the content. */
export function mounting(mount: Mount, at: number): Mount {
  return (...args) => {
    const [content, { isStarting }] = [args[at] as () => void, now];
    if (!runningOwner()) for (const unit of now.calls) unit.obstacle = 'mounted the app';
    if (typeof content === 'function' && !isComponent(content)) {
      args[at] = (): void => {
        contents.set(currentParent() as Owner, content);
        content();
      };
    }
    now.isStarting = false;
    try {
      return mount(...args);
    } finally {
      now.isStarting = isStarting;
    }
  };
}
