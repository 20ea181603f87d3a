export interface ImportResolution {
  /** The specifier to write in place of the original. */
  id?: string;
  /** What the module exports, if known. Any other name used as a value is an unsupported API. */
  exports?: readonly string[];
  /** The module does not exist here, so all of its names are unsupported APIs. */
  unsupported?: true;
}

export interface CompileOptions {
  /** Shown in diagnostics and the source map. A `.ts` or `.js` file has no struct or UI syntax. */
  filename?: string;
  resolveImport?: (specifier: string) => ImportResolution | undefined;
  /** Asked about each name written in `$r`, such as `app.string.title`. */
  hasResource?: (name: string) => boolean;
}

export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}
