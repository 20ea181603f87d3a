// @ohos.arkui.inspector
import { observeFrames } from '../../node/frame.ts';
import { Listeners } from '../callbacks.ts';
import { partial } from '../partial.ts';
import { attributesOf } from './attributes.ts';
import { childrenOf, nodeWithId, rectInWindow } from './nodes.ts';

type Events = Record<'layout' | 'draw' | 'drawChildren', void>;

/** Tells when the node with this id has been laid out or drawn anew. */
export function createComponentObserver(id: string): Pick<Listeners<Events>, 'on' | 'off'> {
  const listeners = new Listeners<Events>('ComponentObserver', ['layout', 'draw', 'drawChildren']);
  const last: Partial<Record<keyof Events, string>> = {};
  function afterPaint(): void {
    const node = nodeWithId(id);
    if (!node?.element?.isConnected) return;
    const children = childrenOf(node);
    const layout = [node.uniqueId, [node, ...children].map(rectInWindow)];
    const now = { layout, draw: [layout, attributesOf(node)], drawChildren: children.map(attributesOf) };
    for (const event of ['layout', 'draw', 'drawChildren'] as const) {
      const state = JSON.stringify(now[event]);
      if (state === last[event]) continue;
      last[event] = state;
      listeners.emit(event, undefined);
    }
  }
  observeFrames({ beforeLayout: () => {}, afterPaint });
  return partial('@ohos.arkui.inspector.ComponentObserver', listeners);
}
