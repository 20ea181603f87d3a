import type { Plugin } from 'vite';
import { createPlugin } from './plugin.ts';

export interface AraratOptions {
  /** The folder where `libNAME.so` is `NAME.ts` or `NAME.js`. By default, `native` in Vite's root. */
  readonly native?: string;
  /**
   * A build leaves out the attributes and `UIContext` methods that no module names. These names are kept
   * all the same, and with `'all'` nothing is left out.
   */
  readonly keep?: readonly string[] | 'all';
  /** With false, a save under the dev server reloads the page instead of swapping what changed. */
  readonly hot?: boolean;
}

/** Lets a Vite app import .ets files and system modules, use `$r`, and write standard decorators. */
export default function ararat(options: AraratOptions = {}): Plugin {
  return createPlugin({ native: options.native, keep: options.keep, hot: options.hot });
}

export { ararat };
