import * as missing from '../../../sdk/missing.generated.ts';
import { lifetime } from '../../ability/context.ts';
import { bundleName } from '../../ability/manifest.ts';
import type { Callback } from '../../callbacks.ts';
import { warnUnsupported } from '../../../values/report.ts';
import { addStandIns } from '../../../values/stand-ins.ts';
import { running } from '../hypium/run.ts';
import { WindowMode } from './enums.ts';
import { windowBounds } from './widgets.ts';

export interface WindowFilter {
  bundleName?: string;
  title?: string;
  focused?: boolean;
  active?: boolean;
  actived?: boolean;
  displayId?: number;
}

const isActive = async (): Promise<boolean> => lifetime.isForeground === true;

/** The app's one window, which fills the display. */
export class UiWindow {
  static {
    addStandIns(this.prototype, missing.UiTest_UiWindow);
  }

  getBundleName = async (): Promise<string> => bundleName();
  getBounds = async () => windowBounds();
  getTitle = async (): Promise<string> => document.title;
  getWindowMode = async (): Promise<WindowMode> => WindowMode.FULLSCREEN;
  getDisplayId = async (): Promise<number> => 0;
  isFocused = isActive;
  isActive = isActive;
  isActived = isActive;
  focus = async (): Promise<void> => lifetime.moveTo?.(true);
  resume = this.focus;
  minimize = async (): Promise<void> => lifetime.moveTo?.(false);
  close = async (): Promise<void> => lifetime.terminate?.();
}

export async function findWindow(filter: WindowFilter): Promise<UiWindow | null> {
  const active = await isActive();
  const facts = {
    bundleName: bundleName(),
    title: document.title,
    focused: active,
    active,
    actived: active,
    displayId: 0,
  };
  const fits = Object.entries(filter).every(
    ([name, value]) => value === undefined || Reflect.get(facts, name) === value,
  );
  return fits ? new UiWindow() : null;
}

export interface UIElementInfo {
  readonly bundleName: string;
  readonly type: string;
  readonly text: string;
}

const SHOWN: Record<string, [type: string, selector: string] | undefined> = {
  toastShow: ['Toast', '.ark-toast'],
  dialogShow: ['AlertDialog', 'dialog[open], [role=dialog], [role=alertdialog]'],
};

export class UIEventObserver {
  once(event: 'toastShow' | 'dialogShow', callback: Callback<UIElementInfo>): void {
    const [type, selector] = SHOWN[event] ?? [];
    if (!type || !selector) return warnUnsupported(`UIEventObserver.once('${event}')`);
    const earlier = new Set(document.querySelectorAll(selector));
    const { test } = running;
    const observer = new MutationObserver(() => {
      // What an earlier test was waiting for must not fail a later one.
      if (running.test !== test) return observer.disconnect();
      const shown = [...document.querySelectorAll(selector)].find((element) => !earlier.has(element));
      if (!shown) return;
      observer.disconnect();
      callback({ bundleName: bundleName(), type, text: shown.textContent });
    });
    observer.observe(document.body, { subtree: true, childList: true, attributeFilter: ['open'] });
  }
}
