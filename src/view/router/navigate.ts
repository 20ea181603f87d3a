// The changes of page that `@ohos.router`, Navigator and Navigation's back button share.
import { AraratError, reportError, warn } from '../../values/report.ts';
import type { Destination } from './page.ts';
import { backTo, go, inTurn, normalUrl, pages } from './stack.ts';

/** Parameters cross to a page as JSON on a device, and lose their classes and methods here too. */
export function copyOf(params: object | undefined): object | undefined {
  return params == null ? undefined : (JSON.parse(JSON.stringify(params)) as object);
}

/** `find` runs when the changes that were asked for earlier are done. */
export function openPage(
  find: () => Destination | Promise<Destination>,
  params: object | undefined,
  how: Parameters<typeof go>[1],
): Promise<void> {
  const copy = copyOf(params);
  return inTurn(async () => go({ ...(await find()), params: copy }, how));
}

/** For a change of page that gives the app no promise. As on a device, a refusal is logged and the app goes on. */
export function reportRefusal(error: unknown, doing: string, place?: string): void {
  if (!(error instanceof AraratError) || typeof error.code !== 'number')
    return reportError(error, doing, place);
  warn({ code: 'page_refused', cause: `${doing} did nothing.`, remedy: error.detail }, place);
}

/** `target` is a page's URL, or its place from 1. Does nothing on the first page, or when no open page is it. */
export function goBack(target?: string | number, params?: object): void {
  const copy = copyOf(params);
  void inTurn(() => {
    if (typeof target === 'number') return backTo(target - 1, copy);
    const url = target && normalUrl(target);
    backTo(
      pages.slice(0, -1).findLastIndex((page) => !url || page.destination.url === url),
      copy,
    );
  });
}
