// What `UIContext.getUIObserver()` gives.
import { effect, untracked } from '@preact/signals-core';
import { observeFrames, requestFrame, stopObservingFrames, type TreeObserver } from '../node/frame.ts';
import * as missing from '../sdk/missing.generated.ts';
import { density } from '../values/environment.ts';
import { addStandIns } from '../values/stand-ins.ts';
import { uiContextOf, type UIContext } from '../view/ui-context.ts';
import { Listeners } from './callbacks.ts';

export interface DensityInfo {
  readonly context: UIContext;
  readonly density: number;
}

type Events = { didLayout: void; willDraw: void; densityUpdate: DensityInfo };

export type UIObserver = Pick<Listeners<Events>, 'on' | 'off'>;

function createObserver(): UIObserver {
  const listeners = new Listeners<Events>('UIObserver', ['didLayout', 'willDraw', 'densityUpdate']);
  const frames: TreeObserver = {
    beforeLayout() {},
    afterPaint() {
      listeners.emit('didLayout', undefined);
      listeners.emit('willDraw', undefined);
    },
  };
  let known = density.peek();
  effect(() => {
    if (density.value === known) return;
    known = density.value;
    untracked(() => listeners.emit('densityUpdate', { context: uiContextOf(null), density: known }));
  });
  const observer: UIObserver = {
    on(type, callback) {
      listeners.on(type, callback);
      observeFrames(frames);
      // On a device the event that adds a listener draws a frame too.
      requestFrame();
    },
    off(type, callback) {
      listeners.off(type, callback);
      if (listeners.isEmpty) stopObservingFrames(frames);
    },
  };
  return addStandIns(observer, missing.UIObserver);
}

let observer: UIObserver | undefined;

export const getUIObserver = (): UIObserver => (observer ??= createObserver());
