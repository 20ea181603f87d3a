// RENDER_TYPE_TEXTURE. A browser cannot paint elements into a buffer, so the surface shows the elements themselves.
import { findSurface, SHOW } from '../graphics/surface.ts';
import { surfaceDestroyed } from '../graphics/messages.ts';
import { inDraw } from '../node/frame.ts';
import { listen } from '../node/listeners.ts';
import type { ArkNode } from '../node/node.ts';
import { rootOf } from '../node/screen.ts';
import { warn } from '../values/report.ts';
import { runHook } from '../view/scope.ts';

const exported = /* @__PURE__ */ new WeakMap<ArkNode, () => void>();

/**
 * While the node is in a tree on screen, that tree lays it out and the surface shows it. With no id it is
 * shown in its own place again.
 */
export function showOnSurface(node: ArkNode, surfaceId: string | undefined): void {
  exported.get(node)?.();
  if (surfaceId === undefined) return;
  let leave: (() => void) | undefined;
  const painting = node.ensurePainting();
  const place = document.createElement('div');
  place.style.cssText = 'position:absolute;pointer-events:none';
  const showParent = (): void => node.parentNode?.childrenChanged();

  function hide(): void {
    leave?.();
    leave = undefined;
  }
  function show(): void {
    if (leave || node.disposed || !rootOf(node) || exported.get(node) !== stop) return;
    const surface = findSurface(surfaceId as string);
    if (!surface) return warn(surfaceDestroyed(String(surfaceId)), node.path);
    const frame = document.createElement('div');
    frame.style.cssText = 'position:relative;overflow:clip';
    frame.append(painting.element);
    leave = runHook(node, 'rendering to a surface', () => surface[SHOW]('a node', frame));
  }
  function stop(): void {
    hide();
    exported.delete(node);
    for (const event of ['onAttach', 'onDetach']) listen(node, event, exported, undefined);
    painting.showThrough(null);
    showParent();
  }

  exported.set(node, stop);
  painting.showThrough(place);
  showParent();
  listen(node, 'onAttach', exported, () => inDraw(show));
  listen(node, 'onDetach', exported, hide);
  node.onDispose(hide);
  inDraw(show);
}
