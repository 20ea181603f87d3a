// The tree that `describe`, `it` and the hooks build.
import { warn } from '../../../values/report.ts';
import { outsideSuite } from '../messages.ts';

/** It may take `done`, the data of a data-driven run, or both. */
export type Body = (...args: never[]) => unknown;

type HookName = `${'before' | 'after'}${'All' | 'Each' | 'EachIt' | 'ItSpecified'}`;

interface Hook {
  readonly name: HookName;
  readonly body: Body;
  /** The tests that it is for. All, if left out. */
  readonly only?: readonly string[];
}

export interface Test {
  readonly name: string;
  readonly attribute: number;
  readonly body: Body;
  readonly suite: Suite;
  /** Why it is not run. */
  readonly skip?: string;
}

export class Suite {
  readonly tests: Test[] = [];
  readonly suites: Suite[] = [];
  readonly hooks: Hook[] = [];

  constructor(
    readonly name = '',
    readonly parent?: Suite,
    readonly skip: string | undefined = parent?.skip,
  ) {}

  /** From the outermost suite down to this one. */
  get lineage(): Suite[] {
    return [...(this.parent?.lineage ?? []), this];
  }

  /** In the order they run: a suite's own tests come before those of the suites in it. */
  get allTests(): Test[] {
    return [...this.tests, ...this.suites.flatMap((suite) => suite.allTests)];
  }

  hooksFor(name: HookName, test?: Test): Hook[] {
    return this.hooks.filter((hook) => hook.name === name && (hook.only?.includes(test?.name ?? '') ?? true));
  }
}

let open: Suite | undefined;

function openSuite(api: string): Suite {
  if (!open) warn(outsideSuite(api));
  return open ?? new Suite();
}

/** What `register` throws becomes a test that fails, so that the other suites still run. */
export function fill(suite: Suite, register: () => unknown): Suite {
  const outer = open;
  open = suite;
  try {
    register();
  } catch (error) {
    it('(registering its tests)', 0, () => Promise.reject(error));
  } finally {
    open = outer;
  }
  return suite;
}

function addSuite(name: string, register: () => unknown, skip?: string): void {
  const parent = openSuite('describe');
  parent.suites.push(fill(new Suite(name, parent, skip), register));
}

function addTest(name: string, attribute: number, body: Body, skip?: string): void {
  const suite = openSuite('it');
  suite.tests.push({ name, attribute, body, suite, skip: skip ?? suite.skip });
}

export function describe(name: string, register: () => unknown): void {
  addSuite(name, register);
}

export function it(name: string, attribute: number, body: Body): void {
  addTest(name, attribute, body);
}

/** `xit(...)` skips, and `xit.reason('why')(...)` says why. */
function skipping<Args extends unknown[]>(add: (reason: string) => (...args: Args) => void) {
  return Object.assign(add(''), { reason: add });
}

export const xdescribe = /* @__PURE__ */ skipping(
  (reason) => (name: string, register: () => unknown) => addSuite(name, register, reason),
);
export const xit = /* @__PURE__ */ skipping(
  (reason) => (name: string, attribute: number, body: Body) => addTest(name, attribute, body, reason),
);

const hook = (name: HookName) => (body: Body) => void openSuite(name).hooks.push({ name, body });
const hookFor = (name: HookName) => (tests: string | string[], body: Body) =>
  void openSuite(name).hooks.push({ name, body, only: [tests].flat() });

export const beforeAll = /* @__PURE__ */ hook('beforeAll');
export const afterAll = /* @__PURE__ */ hook('afterAll');
/** For the suite's own tests. */
export const beforeEach = /* @__PURE__ */ hook('beforeEach');
export const afterEach = /* @__PURE__ */ hook('afterEach');
/** For the tests of the suites inside it too. */
export const beforeEachIt = /* @__PURE__ */ hook('beforeEachIt');
export const afterEachIt = /* @__PURE__ */ hook('afterEachIt');
export const beforeItSpecified = /* @__PURE__ */ hookFor('beforeItSpecified');
export const afterItSpecified = /* @__PURE__ */ hookFor('afterItSpecified');
