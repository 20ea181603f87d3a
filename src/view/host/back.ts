import type { Disposable } from '../../state/owner.ts';

const handlers: (() => boolean)[] = [];

/** Lets a dialog or a Navigation take the Back action before the page does. The latest is asked first. */
export function interceptBack(handler: () => boolean): Disposable {
  handlers.push(handler);
  return {
    dispose: () => void (handlers.includes(handler) && handlers.splice(handlers.indexOf(handler), 1)),
  };
}

/** Offers the Back action to those who intercept it. Returns whether one took it. */
export function offerBack(): boolean {
  return [...handlers].reverse().some((handler) => handler());
}
