// What the running app's manifests say. Empty for a single page.
import type { ViewClass } from '../../view/component/view.ts';

export interface AppInfo {
  readonly moduleName?: string;
  readonly abilityName?: string;
  readonly label?: string;
  readonly versionCode?: number;
  readonly versionName?: string;
}

export interface Manifest {
  info: AppInfo;
  /** main_pages.json: each page's module, loaded on first use. */
  pages: Readonly<Record<string, (() => Promise<{ __entry: ViewClass }>) | undefined>>;
  /** The route maps: the builder of each Navigation destination, loaded on first use. */
  routes: Readonly<Record<string, (() => Promise<(name: string, param: unknown) => void>) | undefined>>;
  /** Replaces the page that the ability asks for first. */
  startPage?: string;
}

export const manifest: Manifest = { info: {}, pages: {}, routes: {} };

/** It is in the HTML, so that it is known before any module runs: stored data is kept under it. */
export function bundleName(): string {
  return document.querySelector<HTMLMetaElement>('meta[name="ararat-bundle"]')?.content ?? 'app';
}
