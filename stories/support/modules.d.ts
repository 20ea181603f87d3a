/// <reference types="vite/client" />

declare module 'virtual:playground-runtime' {
  /** The whole runtime, as a classic script that waits for a program. */
  export const script: string;
  export const ownEntries: string[];
  /** What each system module in the script exports. */
  export const systemExports: Map<string, string[]>;
}
