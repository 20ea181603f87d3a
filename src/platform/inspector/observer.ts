// @ohos.arkui.inspector
import { observeFrames, stopObservingFrames } from '../../node/frame.ts';
import * as missing from '../../sdk/missing.generated.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { Listeners } from '../callbacks.ts';
import { attributesOf } from './attributes.ts';
import { childrenOf, nodeWithId, rectInWindow } from './nodes.ts';

type Events = Record<'layout' | 'draw' | 'drawChildren', void>;

/** Tells when the node with this id has been laid out or drawn anew. */
export function createComponentObserver(id: string): Pick<Listeners<Events>, 'on' | 'off'> {
  const listeners = new Listeners<Events>('ComponentObserver', ['layout', 'draw', 'drawChildren']);
  let last: Partial<Record<keyof Events, string>> = {};
  function compare(tell: boolean): void {
    const node = nodeWithId(id);
    if (!node?.element?.isConnected) return;
    const children = childrenOf(node);
    const layout = [node.uniqueId, [node, ...children].map(rectInWindow)];
    const now = { layout, draw: [layout, attributesOf(node)], drawChildren: children.map(attributesOf) };
    for (const event of ['layout', 'draw', 'drawChildren'] as const) {
      const state = JSON.stringify(now[event]);
      if (state === last[event]) continue;
      last[event] = state;
      if (tell) listeners.emit(event, undefined);
    }
  }
  // Frames are looked at only while someone listens, so an observer that is let go costs nothing.
  const frames = { beforeLayout: () => {}, afterPaint: () => compare(true) };
  const observer: Pick<Listeners<Events>, 'on' | 'off'> = {
    on(type, callback) {
      if (listeners.isEmpty) {
        last = {};
        compare(false);
      }
      listeners.on(type, callback);
      if (!listeners.isEmpty) observeFrames(frames);
    },
    off(type, callback) {
      listeners.off(type, callback);
      if (listeners.isEmpty) stopObservingFrames(frames);
    },
  };
  return addStandIns(observer, missing.inspector_ComponentObserver);
}
