// What the running app's manifests say. Empty for a single page.

export interface AppInfo {
  readonly moduleName?: string;
  readonly abilityName?: string;
  readonly label?: string;
  readonly versionCode?: number;
  readonly versionName?: string;
}

export interface Manifest {
  info: AppInfo;
  /** Replaces the page that the ability asks for first. */
  startPage?: string;
}

export const manifest: Manifest = { info: {} };

/** It is in the HTML, so that it is known before any module runs: stored data is kept under it. */
export function bundleName(): string {
  return document.querySelector<HTMLMetaElement>('meta[name="ararat-bundle"]')?.content ?? 'app';
}
