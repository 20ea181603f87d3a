// Runs in the page under `ararat test`, before the app: the page's end of the line to the runner.
import { keepArguments } from '../../platform/inspector/source-arguments.ts';
import type { Call, TestHost } from '../../platform/testing/host.ts';
import { installClock, type Clock } from './clock.ts';

export interface PageSettings {
  readonly timeout: number;
  readonly realTime: boolean;
}

declare global {
  interface Window {
    __araratTestSettings: PageSettings;
    __araratTestCall: Call;
    __araratTest: TestHost;
  }
}

const { timeout, realTime } = window.__araratTestSettings;
const send = window.__araratTestCall;

function skippingHost(clock: Clock): TestHost {
  return {
    timeout,
    call(name, ...args) {
      if (name === 'wheel' || name === 'rotate' || (name === 'touch' && args[0] === 'move'))
        clock.awaitScrolling();
      else if (name === 'touch' || name === 'mouse' || name === 'key') clock.awaitDrawing();
      return clock.hold(send(name, ...args));
    },
    pause: (ms) => new Promise((resolve) => clock.add('pause', resolve, ms)),
    deadline(ms, expire) {
      const id = clock.add('deadline', expire, ms);
      return () => clock.remove(id);
    },
    slept: () => clock.slept,
  };
}

function realTimeHost(): TestHost {
  return {
    timeout,
    call: send,
    pause: (ms) => new Promise((resolve) => setTimeout(resolve, ms)),
    deadline(ms, expire) {
      const id = setTimeout(expire, ms);
      return () => clearTimeout(id);
    },
    slept: () => 0,
  };
}

window.__araratTest = realTime ? realTimeHost() : skippingHost(installClock());

// A test may ask the inspector, which prints a length in the unit that it was written in.
keepArguments();
