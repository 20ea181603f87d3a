// The changes of page that `@ohos.router`, Navigator and Navigation's back button share.
import type { Destination } from './page.ts';
import { backTo, go, inTurn, normalUrl, pages } from './stack.ts';

/** Parameters cross to a page as JSON on a device, and lose their classes and methods here too. */
export function copyOf(params: object | undefined): object | undefined {
  return params === undefined ? undefined : (JSON.parse(JSON.stringify(params)) as object);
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
