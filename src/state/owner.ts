import { untracked } from '@preact/signals-core';
import { reportError } from '../values/report.ts';

export interface Disposable {
  dispose(): void;
}

let running: Owner | null = null;

/** The owner whose handler, hook, binding or field initialiser is running. What that code makes can belong to it. */
export function runningOwner(): Owner | null {
  return running;
}

/** Returns the owner that was running, for the caller to put back. */
export function setRunningOwner(owner: Owner | null): Owner | null {
  const outer = running;
  running = owner;
  return outer;
}

/** Holds subscriptions and ends them together. Every node of the tree is an owner. */
export class Owner implements Disposable {
  disposed = false;
  /** On a condition or a list: the binding that decides which of its children go on living. */
  declare decider?: { readonly queued: boolean };
  private owned: Disposable[] | null = null;

  constructor(
    /** The step this owner adds to `path`; empty to add none. */
    readonly name: string,
    /** The owner that created this one, which need not be where it is shown. */
    public owner: Owner | null,
  ) {}

  /** The place that messages name, such as `CartPage > Column > ForEach`. */
  get path(): string {
    const steps = [this.name];
    for (let above = this.owner; above; above = above.owner) steps.push(above.name);
    const named = steps.filter(Boolean).reverse();
    if (named.length > 24) named.splice(4, named.length - 16, '…');
    return named.join(' > ');
  }

  own<T extends Disposable>(item: T): T {
    if (this.disposed) item.dispose();
    else if (this.owned) this.owned.push(item);
    else this.owned = [item];
    return item;
  }

  /** Ends one item early. */
  disown(item: Disposable): void {
    const index = this.owned?.indexOf(item) ?? -1;
    if (index >= 0) this.owned?.splice(index, 1);
    item.dispose();
  }

  onDispose(dispose: () => void): void {
    this.own({ dispose });
  }

  /** Runs the user's code without subscribing to what it reads, and reports what it throws. */
  guard<T>(doing: string, run: () => T): T | undefined {
    const outer = setRunningOwner(this);
    try {
      return untracked(run);
    } catch (error) {
      reportError(error, doing, this.path);
      return undefined;
    } finally {
      running = outer;
    }
  }

  dispose(): void {
    if (this.disposed) return;
    this.disposed = true;
    const { owned } = this;
    this.owned = null;
    if (owned) for (const item of owned) item.dispose();
  }
}
