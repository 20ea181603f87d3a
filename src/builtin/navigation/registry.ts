import type { NavigationNode } from './navigation.ts';

/** The Navigations that exist, the oldest first. It is apart so that reading it brings none of their code. */
export const navigations = /* @__PURE__ */ new Set<NavigationNode>();
