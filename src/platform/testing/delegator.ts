// @ohos.app.ability.abilityDelegatorRegistry
import * as missing from '../../sdk/missing.generated.ts';
import { AraratError } from '../../values/report.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { getContext, lifetime } from '../ability/context.ts';
import type UIAbility from '../ability/ui-ability.ts';
import { bundleName, manifest } from '../ability/manifest.ts';
import { guarded, promiseOrCallback, type AsyncCallback } from '../callbacks.ts';
import { findHost } from './host.ts';
import { otherAbility } from './messages.ts';

export enum AbilityLifecycleState {
  UNINITIALIZED,
  CREATE,
  FOREGROUND,
  BACKGROUND,
  DESTROY,
}

type Done = AsyncCallback<void>;
type Listener = (ability: UIAbility) => void;

interface AbilityMonitor {
  abilityName: string;
  onAbilityForeground?: Listener;
  onAbilityBackground?: Listener;
}

const ABILITY_NOT_FOUND = 16000001;
const monitors = /* @__PURE__ */ new Set<AbilityMonitor>();

/** A name may be given in full, as `com.example.app.EntryAbility`. */
const isEntry = (name: string | undefined): boolean =>
  name?.split('.').at(-1) === manifest.info.abilityName?.split('.').at(-1);

function abilityNamed(name = manifest.info.abilityName): UIAbility {
  if (lifetime.ability && isEntry(name)) return lifetime.ability;
  throw new AraratError(otherAbility(name), undefined, ABILITY_NOT_FOUND);
}

function moveTo(foreground: boolean, name?: string): void {
  const ability = abilityNamed(name);
  if (lifetime.isForeground === foreground) return;
  lifetime.moveTo?.(foreground);
  const event = foreground ? 'onAbilityForeground' : 'onAbilityBackground';
  for (const monitor of monitors)
    if (isEntry(monitor.abilityName)) guarded(event, () => monitor[event]?.(ability));
}

async function print(text: string): Promise<void> {
  await (findHost()?.call('print', text) ?? console.info(text));
}

const delegator = /* @__PURE__ */ addStandIns(
  {
    getAppContext: () => getContext(),
    getCurrentTopAbility: (callback?: AsyncCallback<UIAbility>) => promiseOrCallback(callback, abilityNamed),
    getAbilityState(ability: UIAbility): AbilityLifecycleState {
      if (ability !== lifetime.ability) return AbilityLifecycleState.UNINITIALIZED;
      return lifetime.isForeground ? AbilityLifecycleState.FOREGROUND : AbilityLifecycleState.BACKGROUND;
    },
    /** The entry ability is already running, so starting it brings it to the foreground. */
    startAbility: (want: { abilityName?: string }, callback?: Done) =>
      promiseOrCallback(callback, () => moveTo(true, want.abilityName)),
    doAbilityForeground: (_ability: UIAbility, callback?: Done) =>
      promiseOrCallback(callback, () => moveTo(true)),
    doAbilityBackground: (_ability: UIAbility, callback?: Done) =>
      promiseOrCallback(callback, () => moveTo(false)),
    addAbilityMonitorSync: (monitor: AbilityMonitor): void => void monitors.add(monitor),
    removeAbilityMonitorSync: (monitor: AbilityMonitor): void => void monitors.delete(monitor),
    addAbilityMonitor: (monitor: AbilityMonitor, callback?: Done) =>
      promiseOrCallback(callback, () => void monitors.add(monitor)),
    removeAbilityMonitor: (monitor: AbilityMonitor, callback?: Done) =>
      promiseOrCallback(callback, () => void monitors.delete(monitor)),
    waitAbilityMonitor: (monitor: AbilityMonitor, ...rest: unknown[]) =>
      promiseOrCallback(rest.at(-1), () => abilityNamed(monitor.abilityName)),
    print: (text: string, callback?: Done) => promiseOrCallback(callback, () => print(text)),
    printSync: (text: string): void => void print(text),
  },
  missing.AbilityDelegator,
);

export function getAbilityDelegator(): typeof delegator {
  return delegator;
}

export function getArguments() {
  const parameters: Record<string, string> = { '-b': bundleName(), '-m': manifest.info.moduleName ?? '' };
  return {
    bundleName: bundleName(),
    parameters,
    testCaseNames: '',
    testRunnerClassName: 'OpenHarmonyTestRunner',
  };
}
