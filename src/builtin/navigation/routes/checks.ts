// What may stop a change of page: the guards of the pages to come, and the handlers of those to be left.
import { effect } from '@preact/signals-core';
import type { Owner } from '../../../state/owner.ts';
import type { Entry } from '../path-stack.ts';
import { Page } from '../page.ts';
import { Place } from './place.ts';
import type { Plan } from './plans.ts';
import type { Table } from './table.ts';

/** Runs guards, and calls `changed` when state that one of them read before its first `await` changes. */
export class GuardWatch {
  private readonly stops: (() => void)[] = [];
  isStale = false;

  constructor(private readonly changed: () => void) {}

  /** Asks the routes of the plan's address, from the first parent on. Gives a URL to go to, or whether to go on. */
  async judge(table: Table, plan: Plan, url: string): Promise<string | boolean> {
    this.stop();
    for (const place of table.stackAt(plan.address)) {
      const { guard, redirect } = table.pageOf(place);
      if (!guard && !redirect) continue;
      const open = plan.places.findLast(({ path }) => path === place.path);
      // A copy, so that a guard sees the query to come and does not follow it.
      const { params } = new Place(place.pattern, place.path, plan.queryOf(open ?? place), place.texts);
      const verdict = redirect ? redirect(params) : await this.run(() => guard?.(params, url));
      if (verdict === false || typeof verdict === 'string') return verdict;
    }
    return true;
  }

  private run<Result>(guard: () => Result): Result {
    let outcome: { result: Result } | undefined;
    const stop = effect(() => {
      if (!outcome) return void (outcome = { result: guard() });
      this.isStale = true;
      queueMicrotask(this.changed);
    });
    this.stops.push(stop);
    return (outcome as { result: Result }).result;
  }

  stop(): void {
    this.isStale = false;
    for (const stop of this.stops.splice(0)) stop();
  }
}

/** `url` is undefined when the tab is about to close or load another document. */
export type LeaveHandler = (url: string | undefined) => boolean | void | Promise<boolean | void>;

function isIn(owner: Owner | null, entry: Entry | undefined): boolean {
  return owner !== null && ((owner instanceof Page && owner.entry === entry) || isIn(owner.owner, entry));
}

export class LeaveHandlers {
  private readonly handlers = new Set<{ owner: Owner; handler: LeaveHandler }>();

  add(owner: Owner, handler: LeaveHandler): void {
    const item = { owner, handler };
    const onUnload = (event: Event): void => {
      const answer = owner.guard('beforeLeave', () => handler(undefined));
      if (answer === false || answer instanceof Promise) event.preventDefault();
    };
    this.handlers.add(item);
    addEventListener('beforeunload', onUnload);
    owner.onDispose(() => {
      this.handlers.delete(item);
      removeEventListener('beforeunload', onUnload);
    });
  }

  /** Whether these pages may be closed. */
  async allow(closing: readonly Place[], url: string): Promise<boolean> {
    for (const { owner, handler } of [...this.handlers].reverse()) {
      if (!closing.some(({ entry }) => isIn(owner, entry))) continue;
      if ((await owner.guard('beforeLeave', () => handler(url))) === false) return false;
    }
    return true;
  }
}
