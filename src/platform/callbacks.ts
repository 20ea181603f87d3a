import { reportError, warnUnsupported } from '../values/report.ts';

export interface BusinessError {
  readonly code: number | string;
  readonly message?: string;
}

export type Callback<T> = (value: T) => void;
export type AsyncCallback<T> = (error: BusinessError | undefined, value?: T) => void;

/** The window and ability APIs report success with this, and apps read `err.code` unguarded. */
export const NO_ERROR: BusinessError = { code: 0 };

export function guarded(doing: string, run: () => void): void {
  try {
    run();
  } catch (error) {
    reportError(error, doing);
  }
}

/** The SDK's two asynchronous forms in one: the result goes to `callback` if that is a function. */
export function promiseOrCallback<T>(
  callback: unknown,
  run: () => T | Promise<T>,
  success?: BusinessError,
): Promise<T> {
  const result = (async () => run())();
  if (typeof callback === 'function') {
    result.then(
      (value) => guarded('a callback', () => callback(success, value)),
      (error: unknown) => guarded('a callback', () => callback(error)),
    );
  }
  return result;
}

/** The `on` and `off` of an SDK object. Listening for an event that it never sends warns. */
export class Listeners<Events extends Record<string, unknown>> {
  private readonly byType = new Map<keyof Events, Set<Callback<never>>>();

  constructor(
    private readonly api: string,
    types: readonly (keyof Events)[],
  ) {
    for (const type of types) this.byType.set(type, new Set());
  }

  get isEmpty(): boolean {
    return [...this.byType.values()].every(({ size }) => size === 0);
  }

  has(type: keyof Events): boolean {
    return Boolean(this.byType.get(type)?.size);
  }

  on<Type extends keyof Events>(type: Type, callback: Callback<Events[Type]>): void {
    if (!this.byType.get(type)?.add(callback)) warnUnsupported(`${this.api}.on('${String(type)}')`);
  }

  off<Type extends keyof Events>(type: Type, callback?: Callback<Events[Type]>): void {
    if (callback) this.byType.get(type)?.delete(callback);
    else this.byType.get(type)?.clear();
  }

  emit<Type extends keyof Events>(type: Type, value: Events[Type]): void {
    for (const callback of [...(this.byType.get(type) ?? [])]) {
      guarded(`${this.api}.on('${String(type)}')`, () => callback(value as never));
    }
  }
}
