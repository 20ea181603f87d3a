// @ohos/hypium
import * as missing from '../../../sdk/missing.generated.ts';
import { reportError, warn } from '../../../values/report.ts';
import { addStandIns } from '../../../values/stand-ins.ts';
import { findHost } from '../host.ts';
import { needsRunner } from '../messages.ts';
import { customAssertions, type CustomAssertion } from './expect.ts';
import { running, runSuites, type TestData } from './run.ts';

export { SkipError } from './attempt.ts';
export { expect } from './expect.ts';
export { ArgumentMatchers, MockKit, when } from './mock.ts';
export { afterAll, afterEach, afterEachIt, afterItSpecified } from './suite.ts';
export { beforeAll, beforeEach, beforeEachIt, beforeItSpecified } from './suite.ts';
export { describe, it, xdescribe, xit } from './suite.ts';

export const DEFAULT = 0;

export enum TestType {
  FUNCTION = 1,
  PERFORMANCE = 1 << 1,
  POWER = 1 << 2,
  RELIABILITY = 1 << 3,
  SECURITY = 1 << 4,
  GLOBAL = 1 << 5,
  COMPATIBILITY = 1 << 6,
  USER = 1 << 7,
  STANDARD = 1 << 8,
  SAFETY = 1 << 9,
  RESILIENCE = 1 << 10,
}

export enum Size {
  SMALLTEST = 1 << 16,
  MEDIUMTEST = 1 << 17,
  LARGETEST = 1 << 18,
}

export enum Level {
  LEVEL0 = 1 << 24,
  LEVEL1 = 1 << 25,
  LEVEL2 = 1 << 26,
  LEVEL3 = 1 << 27,
  LEVEL4 = 1 << 28,
}

const shared = /* @__PURE__ */ new Map<string, unknown>();

export const Hypium = /* @__PURE__ */ addStandIns(
  {
    /** Outside `ararat test` it warns, and the app runs without its tests. */
    hypiumTest(_delegator: unknown, _arguments: unknown, register: () => unknown): void {
      if (!findHost()) return warn(needsRunner('Hypium.hypiumTest'));
      runSuites(register).catch((error: unknown) => reportError(error, 'running the tests'));
    },
    setData: (data: TestData): void => void (running.data = data),
    set: (key: string, value: unknown): void => void shared.set(key, value),
    get: (key: string): unknown => shared.get(key),
    registerAssert: (assertion: CustomAssertion): void =>
      void customAssertions.set(assertion.name, assertion),
    unregisterAssert(assertion: CustomAssertion | string): void {
      customAssertions.delete(typeof assertion === 'string' ? assertion : assertion.name);
    },
  },
  missing.hypium_Hypium_static,
);

export const SysTestKit = /* @__PURE__ */ addStandIns(
  {
    getDescribeName: (): string => running.test?.suite.name ?? '',
    getItName: (): string => running.test?.name ?? '',
    getItAttribute: (): number => running.test?.attribute ?? DEFAULT,
    actionStart: (tag: string): void => console.info(`[Hypium] start: ${tag}`),
    actionEnd: (tag: string): void => console.info(`[Hypium] end: ${tag}`),
  },
  missing.hypium_SysTestKit_static,
);
