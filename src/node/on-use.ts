import type { Effects } from './attribute.ts';
import { reportError } from '../values/report.ts';
import { trackLoad } from './frame.ts';
import type { ArkNode } from './node.ts';

/** What the code behind such an attribute exports. It is told again whenever the attribute changes. */
interface Part {
  attach(node: ArkNode, element: HTMLElement): void;
}

export function attachPart(load: () => Promise<Part>, node: ArkNode, element: HTMLElement): void {
  void trackLoad(
    load().then(
      (part) => node.disposed || part.attach(node, element),
      (error) => reportError(error, "loading an attribute's code", node.path),
    ),
  );
}

/** For attributes that few pages have: their code loads when a node is first given one. */
/* @__NO_SIDE_EFFECTS__ */
export function loadedOnUse(load: () => Promise<Part>): Effects {
  return { paint: (node: ArkNode, element: HTMLElement) => attachPart(load, node, element) };
}
