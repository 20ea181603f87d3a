// Starts a DevEco project. The entry module that the build writes calls this.
import { effect } from '@preact/signals-core';
import { trackLoad } from '../../node/frame.ts';
import * as missing from '../../sdk/missing.generated.ts';
import { designWidth, target, windowWidth } from '../../values/environment.ts';
import { AraratError, reportError } from '../../values/report.ts';
import { warnOfHooks } from '../../values/stand-ins.ts';
import { manifest, type Manifest } from './manifest.ts';
import { guarded } from '../callbacks.ts';
import { followSystemLanguage, onConfigurationChange } from '../device/configuration.ts';
import { noDefaultClass } from '../messages.ts';
import { closeAll, setForeground } from '../../view/router/stack.ts';
import { routes, type Routes } from '../../view/router/routes.ts';
import { stageEvents, windowStage, WindowStageEventType } from '../window/window.ts';
import { LastExitReason, LaunchReason } from './ability-constant.ts';
import type AbilityStage from './ability-stage.ts';
import { lifetime } from './context.ts';
import UIAbility from './ui-ability.ts';

type Loader<T> = () => Promise<{ default?: new () => T }>;

export interface App extends Manifest, Routes {
  /** From main_pages.json: what an `lpx` is. */
  window?: { designWidth?: number; autoDesignWidth?: boolean };
  targetApi?: number;
  stage?: Loader<AbilityStage>;
  ability?: Loader<UIAbility>;
}

async function create<T>(what: string, load: Loader<T>): Promise<T> {
  const { default: Class } = await load();
  if (typeof Class !== 'function') throw new AraratError(noDefaultClass(what));
  return new Class();
}

/** An app that ends itself has no home screen to go back to, and a blank page would look like a crash. */
function offerRestart(): void {
  const button = document.createElement('button');
  button.textContent = 'The app has closed. Open it again';
  button.style.cssText = 'position:fixed;inset:0;margin:auto;width:fit-content;height:40px;padding:0 16px';
  button.onclick = () => location.reload();
  document.body.append(button);
}

/** Stands in for the ability of a module that has pages only. */
class FirstPageAbility extends UIAbility {
  override onWindowStageCreate(): void {
    void windowStage().loadContent(Object.keys(routes.pages)[0]);
  }
}

function run(ability: UIAbility, stage: AbilityStage | undefined): void {
  lifetime.ability = ability;
  warnOfHooks(ability, missing.UIAbility);
  if (stage) warnOfHooks(stage, missing.AbilityStage);
  const launch = { launchReason: LaunchReason.START_ABILITY, lastExitReason: LastExitReason.NORMAL };
  guarded('onCreate()', () => ability.onCreate(ability.launchWant, launch));
  guarded('onWindowStageCreate()', () => ability.onWindowStageCreate(windowStage()));

  function call(...hooks: `on${'Will' | '' | 'Did'}${'Foreground' | 'Background'}`[]): void {
    for (const hook of hooks) guarded(`${hook}()`, () => ability[hook]());
  }

  function moveTo(foreground: boolean): void {
    if (foreground === lifetime.isForeground) return;
    lifetime.isForeground = foreground;
    if (foreground) call('onWillForeground', 'onForeground');
    else call('onWillBackground');
    setForeground(foreground);
    stageEvents.emit(
      'windowStageEvent',
      foreground ? WindowStageEventType.SHOWN : WindowStageEventType.HIDDEN,
    );
    if (foreground) call('onDidForeground');
    else call('onBackground', 'onDidBackground');
  }
  moveTo(true);

  const stopWatching = onConfigurationChange((configuration) => {
    guarded('onConfigurationUpdate()', () => stage?.onConfigurationUpdate(configuration));
    guarded('onConfigurationUpdate()', () => ability.onConfigurationUpdate(configuration));
  });
  const running = new AbortController();
  const { signal } = running;
  function terminate(): void {
    if (signal.aborted) return;
    running.abort();
    stopWatching();
    moveTo(false);
    guarded('onWindowStageWillDestroy()', () => ability.onWindowStageWillDestroy(windowStage()));
    closeAll();
    guarded('onWindowStageDestroy()', () => ability.onWindowStageDestroy());
    guarded('onDestroy()', () => ability.onDestroy());
    guarded('onDestroy()', () => stage?.onDestroy());
  }
  function quit(): void {
    if (!signal.aborted) offerRestart();
    terminate();
  }
  Object.assign(lifetime, { moveTo, terminate: quit });
  document.addEventListener('visibilitychange', () => moveTo(!document.hidden), { signal });
  // A page that goes into the back-forward cache may come back alive.
  addEventListener('pagehide', ({ persisted }) => persisted || terminate(), { signal });
}

export function startApp({
  stage: loadStage,
  ability: loadAbility,
  window,
  targetApi,
  pages,
  destinations,
  ...facts
}: App): Promise<void> {
  target.api = targetApi ?? target.api;
  Object.assign(manifest, facts);
  Object.assign(routes, { pages, destinations });
  followSystemLanguage();
  if (window?.autoDesignWidth) effect(() => void (designWidth.value = windowWidth.value));
  else if (window?.designWidth) designWidth.value = window.designWidth;
  async function start(): Promise<void> {
    const stage = loadStage && (await create('ability stage', loadStage));
    guarded('onCreate()', () => stage?.onCreate());
    run(loadAbility ? await create('ability', loadAbility) : new FirstPageAbility(), stage);
  }
  return trackLoad(start().catch((error: unknown) => reportError(error, 'starting the app')));
}
