import * as missing from '../../sdk/missing.generated.ts';
import { locale } from '../../values/environment.ts';
import { warnUnsupported } from '../../values/report.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { bundleName, manifest } from './manifest.ts';
import { guarded, NO_ERROR, promiseOrCallback, type AsyncCallback } from '../callbacks.ts';
import {
  currentConfiguration,
  onConfigurationChange,
  setColorMode,
  type Configuration,
} from '../device/configuration.ts';
import { resourceManager, type ResourceManager } from '../resources/manager.ts';
import type { ColorMode } from './configuration-constant.ts';
import { EventHub } from './event-hub.ts';
import type UIAbility from './ui-ability.ts';

interface Lifetime {
  ability?: UIAbility;
  isForeground?: boolean;
  moveTo?(foreground: boolean): void;
  terminate?(): void;
}

/** The running ability, and what moves and ends it. Only a project has one. */
export const lifetime: Lifetime = {};

/** A page has one app, one module and one ability, so one object is the context of all three. */
export class Context {
  static {
    addStandIns(
      this.prototype,
      missing.Context,
      missing.UIAbilityContext,
      missing.ApplicationContext,
      missing.AbilityStageContext,
    );
  }

  readonly eventHub = new EventHub();
  readonly stageMode = true;
  private readonly subscriptions: (() => void)[] = [];

  get resourceManager(): ResourceManager {
    return resourceManager();
  }

  get config(): Configuration {
    return currentConfiguration();
  }

  get applicationInfo(): { name: string; label?: string } {
    return addStandIns({ name: bundleName(), label: manifest.info.label }, missing.ApplicationInfo);
  }

  get abilityInfo(): { bundleName: string; moduleName?: string; name?: string; applicationInfo: object } {
    const { moduleName, abilityName: name } = manifest.info;
    const info = { bundleName: bundleName(), moduleName, name, applicationInfo: this.applicationInfo };
    return addStandIns(info, missing.AbilityInfo);
  }

  get currentHapModuleInfo(): { name?: string } {
    return addStandIns({ name: manifest.info.moduleName }, missing.HapModuleInfo);
  }

  getApplicationContext(): Context {
    return getContext();
  }

  createModuleContext(_moduleName: string): Context {
    return getContext();
  }

  setColorMode(mode: ColorMode): void {
    setColorMode(mode);
  }

  setLanguage(language: string): void {
    locale.value = new Intl.Locale(language.replaceAll('_', '-')).baseName;
  }

  /** Returns an id for `off`. A page is told of no memory levels. */
  on(type: 'environment', callback: { onConfigurationUpdated?(configuration: Configuration): void }): number {
    if (type !== 'environment') {
      warnUnsupported(`ApplicationContext.on('${type}')`);
      return -1;
    }
    const tell = (now: Configuration): void =>
      guarded('onConfigurationUpdated()', () => callback.onConfigurationUpdated?.(now));
    return this.subscriptions.push(onConfigurationChange(tell)) - 1;
  }

  off(_type: 'environment', id: number, callback?: AsyncCallback<void>): Promise<void> {
    return promiseOrCallback(callback, () => this.subscriptions[id]?.(), NO_ERROR);
  }

  /** @unsupported It rejects with error 801. */
  declare startAbility: (...args: unknown[]) => Promise<never>;
  /** @unsupported It rejects with error 801. */
  declare startAbilityForResult: (...args: unknown[]) => Promise<never>;

  /** Ends the ability and its pages. A script cannot close its tab. */
  terminateSelf(callback?: AsyncCallback<void>): Promise<void> {
    return promiseOrCallback(callback, () => lifetime.terminate?.(), NO_ERROR);
  }
}

let context: Context | undefined;

export function getContext(_component?: object): Context {
  return (context ??= new Context());
}
