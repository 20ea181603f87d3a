// What a page under `ararat test` asks of the process that drives its browser.
import { AraratError } from '../../values/report.ts';
import { needsRunner } from './messages.ts';

export interface TestName {
  /** The `describe` blocks around it, outermost first. */
  readonly suites: readonly string[];
  readonly name: string;
}

export interface Fault {
  readonly kind: 'assertion' | 'error' | 'timeout';
  readonly text: string;
  readonly stack?: string;
}

export interface Outcome {
  readonly status: 'passed' | 'failed' | 'skipped';
  readonly fault?: Fault;
  /** Why it was skipped, or the warnings that the page gave while it ran. */
  readonly notes: readonly string[];
  /** The time that its own timers asked for, in ms. */
  readonly slept: number;
  /** How many assertions ran, those of its hooks included. */
  readonly assertions: number;
}

/** In vp, from the window's corner. */
export interface Spot {
  readonly x: number;
  readonly y: number;
}

export type MouseButtonName = 'left' | 'right' | 'middle';

export interface HostCalls {
  /** Announces every registered test, and gets the indexes of those to run. */
  plan(tests: TestName[]): number[];
  begin(index: number): void;
  finish(index: number, outcome: Outcome): void;
  /** With a fault, the tests could not be loaded. */
  end(fault?: Fault): void;
  print(text: string): void;
  /** `ago` dates the event back by that many ms, so that a quick replay keeps a stroke's speed. */
  touch(phase: 'start' | 'move' | 'end', fingers: Spot[], ago: number): void;
  mouse(phase: 'move' | 'down' | 'up', at: Spot, button?: MouseButtonName, clickCount?: number): void;
  wheel(at: Spot, deltaX: number, deltaY: number): void;
  /** `code` is a `KeyboardEvent.code`. */
  key(phase: 'down' | 'up', code: string): void;
  insertText(text: string): void;
  /** Turns the window on its side, or back. */
  rotate(sideways: boolean): void;
  /** The window as a PNG, in base64. */
  screenshot(): string;
  /** Saves a picture among the run's screenshots. False if the run keeps none. */
  capture(name: string, clip?: Spot & { width: number; height: number }): boolean;
}

export type Call = <Name extends keyof HostCalls>(
  name: Name,
  ...args: Parameters<HostCalls[Name]>
) => Promise<ReturnType<HostCalls[Name]>>;

export interface TestHost {
  /** The page's clock stands still until the answer comes. */
  readonly call: Call;
  /** For each test and each hook, in ms of the page's clock. */
  readonly timeout: number;
  /** A timer of the runner's own, which does not count as the test's sleep. */
  pause(ms: number): Promise<void>;
  /** Like `pause`, but work that the clock cannot see gets a last chance first. Returns how to cancel it. */
  deadline(ms: number, expire: () => void): () => void;
  /** What the timeouts that have run add up to, in ms. */
  slept(): number;
}

export function findHost(): TestHost | undefined {
  return (globalThis as { __araratTest?: TestHost }).__araratTest;
}

export function host(api = 'UiTest'): TestHost {
  const found = findHost();
  if (!found) throw new AraratError(needsRunner(api));
  return found;
}
