import { guarded, type Callback } from '../callbacks.ts';

export enum EventPriority {
  IMMEDIATE,
  HIGH,
  LOW,
  IDLE,
}

export interface EventData {
  data?: unknown;
}

type EventId = string | number;
type Event = EventId | { eventId: EventId; priority?: EventPriority };

const idOf = (event: Event): EventId => (typeof event === 'object' ? event.eventId : event);

export class Emitter {
  /** For each event: its callbacks, and whether each is for one time only. */
  private readonly listeners = new Map<EventId, Map<Callback<EventData>, boolean>>();
  private readonly queue: { id: EventId; priority: EventPriority; data: EventData }[] = [];

  on(event: Event, callback: Callback<EventData>): void {
    this.listenersOf(idOf(event)).set(callback, false);
  }

  once(event: Event, callback: Callback<EventData>): void {
    this.listenersOf(idOf(event)).set(callback, true);
  }

  off(eventId: EventId, callback?: Callback<EventData>): void {
    if (callback) this.listenersOf(eventId).delete(callback);
    else this.listenersOf(eventId).clear();
  }

  /** Delivers later, the more urgent events first, as a device's event queue does. */
  emit(event: Event, first?: EventData & { priority?: EventPriority }, second?: EventData): void {
    if (this.getListenerCount(idOf(event)) === 0) return;
    const priority = (typeof event === 'object' ? event : first)?.priority ?? EventPriority.LOW;
    this.queue.push({ id: idOf(event), priority, data: { data: (second ?? first)?.data } });
    if (this.queue.length === 1) setTimeout(() => this.deliver());
  }

  getListenerCount(eventId: EventId): number {
    return this.listeners.get(eventId)?.size ?? 0;
  }

  private listenersOf(id: EventId): Map<Callback<EventData>, boolean> {
    const listeners = this.listeners.get(id) ?? new Map<Callback<EventData>, boolean>();
    this.listeners.set(id, listeners);
    return listeners;
  }

  private deliver(): void {
    for (const { id, data } of this.queue.splice(0).sort((a, b) => a.priority - b.priority)) {
      const listeners = this.listenersOf(id);
      for (const [callback, isOnce] of [...listeners]) {
        if (!listeners.has(callback)) continue;
        if (isOnce) listeners.delete(callback);
        guarded(`the listener of event '${id}'`, () => callback(data));
      }
    }
  }
}

const shared = /* @__PURE__ */ new Emitter();

export const on: Emitter['on'] = (...args) => shared.on(...args);
export const once: Emitter['once'] = (...args) => shared.once(...args);
export const off: Emitter['off'] = (...args) => shared.off(...args);
export const emit: Emitter['emit'] = (...args) => shared.emit(...args);
export const getListenerCount: Emitter['getListenerCount'] = (id) => shared.getListenerCount(id);
