import type { NativeXComponent } from './native-component.ts';

/** A module that stands in for a `lib*.so`. */
export interface NativeLibrary {
  /** What `onLoad` gets as its context. */
  readonly default?: object;
  /** Called for each XComponent that names the library, before its surface is created. */
  onXComponent?(component: NativeXComponent): void;
}

export const libraries = /* @__PURE__ */ new Map<string, NativeLibrary>();

/** Makes a module known to `libraryname`. For ArkTS source, the build does this. */
export function registerLibrary(name: string, library: NativeLibrary): void {
  libraries.set(name, library);
}
