import { signal } from 'ararat';
import type { Draft, Grade, Refusal, Summary, Trail } from './model.ts';

export class ApiError extends Error {
  constructor(
    message: string,
    readonly status = 0,
    readonly field?: string,
  ) {
    super(message);
  }
}

/** The address of who is signed in, `null` for nobody, or `undefined` until the server has said. */
export const account = signal<string | null | undefined>(undefined);

/** Counts the edits. A resource that reads it loads again after each. */
export const edits = signal(0);

async function call<Result>(
  method: string,
  path: string,
  body?: object,
  abort?: AbortSignal,
): Promise<Result> {
  const headers = body && { 'content-type': 'application/json' };
  const response = await fetch(`/api/${path}`, {
    method,
    headers,
    body: JSON.stringify(body),
    signal: abort,
  }).catch(() => Promise.reject(new ApiError('The server cannot be reached. Check your connection.')));
  if (response.ok) return (await response.json()) as Result;
  const refusal = (await response.json().catch(() => ({}))) as Partial<Refusal>;
  if (response.status === 401) account.value = null;
  throw new ApiError(
    refusal.message ?? `The server answered ${response.status}.`,
    response.status,
    refusal.field,
  );
}

export function findTrails(q = '', grade: Grade | undefined, abort: AbortSignal): Promise<Summary[]> {
  return call('GET', `trails?${new URLSearchParams({ q, grade: grade ?? '' })}`, undefined, abort);
}

export function getTrail(id: number, abort: AbortSignal): Promise<Trail> {
  return call('GET', `trails/${id}`, undefined, abort);
}

export async function saveTrail(id: number | undefined, draft: Draft): Promise<Trail> {
  const saved = await (id ? call<Trail>('PUT', `trails/${id}`, draft) : call<Trail>('POST', 'trails', draft));
  edits.value++;
  return saved;
}

export async function deleteTrail(id: number): Promise<void> {
  await call('DELETE', `trails/${id}`);
}

export const accountKnown: Promise<unknown> = call<string | null>('GET', 'session')
  .catch(() => null)
  .then((email) => (account.value = email));

export async function signIn(credentials: object): Promise<void> {
  account.value = await call<string>('POST', 'session', credentials);
}

export async function signOut(): Promise<void> {
  await call('DELETE', 'session');
  account.value = null;
}
