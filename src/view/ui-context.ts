import type { Owner } from '../state/owner.ts';
import { AraratError } from '../values/report.ts';
import { ifMentioned, leftOut } from '../values/strippable.ts';
import * as units from '../values/units.ts';

/** What a component's `getUIContext()` returns. There is one window, so there is one context. platform/ui-context.ts has its other methods. */
export class UIContext {
  /** Keeps a context that is held in state from being wrapped or copied. */
  get [Symbol.toStringTag](): string {
    return 'UIContext';
  }

  vp2px(value: number): number {
    return units.vp2px(value);
  }

  px2vp(value: number): number {
    return units.px2vp(value);
  }

  fp2px(value: number): number {
    return units.fp2px(value);
  }

  px2fp(value: number): number {
    return units.px2fp(value);
  }

  lpx2px(value: number): number {
    return units.lpx2px(value);
  }

  px2lpx(value: number): number {
    return units.px2lpx(value);
  }

  runScopedTask(task: () => void): void {
    task();
  }
}

/** An app that mentions none of these never holds a UIContext. */
export const LEADS_TO_CONTEXT = ['getUIContext', 'makeNode', 'UIContext'];

let context: UIContext | undefined;

export function uiContextOf(_owner: Owner | null): UIContext {
  const Context = ifMentioned(LEADS_TO_CONTEXT, UIContext);
  if (!Context) throw new AraratError(leftOut('getUIContext'));
  return (context ??= new Context());
}
