import { guarded } from '../callbacks.ts';

type Listener = (...args: never[]) => void;

/** Unlike `emitter`, it calls its listeners at once. */
export class EventHub {
  private readonly listeners = new Map<string, Set<Listener>>();

  on(event: string, listener: Listener): void {
    this.listeners.set(event, (this.listeners.get(event) ?? new Set<Listener>()).add(listener));
  }

  off(event: string, listener?: Listener): void {
    if (listener) this.listeners.get(event)?.delete(listener);
    else this.listeners.delete(event);
  }

  emit(event: string, ...args: unknown[]): void {
    for (const listener of [...(this.listeners.get(event) ?? [])]) {
      guarded(`the listener of event '${event}'`, () => listener(...(args as never[])));
    }
  }
}
