// @ohos.router
import { checked, fields, keep } from '../../values/takes.ts';
import { promiseOrCallback, type AsyncCallback } from '../callbacks.ts';
import { copyOf, goBack, openPage, reportRefusal } from '../../view/router/navigate.ts';
import type { Destination } from '../../view/router/page.ts';
import {
  findNamedPage,
  nowOrInTurn,
  keepOnlyTop,
  loadPage,
  normalUrl,
  pages,
  topPage,
} from '../../view/router/stack.ts';
import { askBeforeBack } from './back-alert.ts';

export enum RouterMode {
  Standard,
  Single,
}

export interface RouterOptions {
  url: string;
  params?: object;
}

export interface NamedRouterOptions {
  name: string;
  params?: object;
}

export interface RouterState {
  /** The bottom page is 1. */
  index: number;
  name: string;
  path: string;
  params: object;
}

const routeOptions = /* @__PURE__ */ fields({ url: keep, name: keep, params: keep });

function navigation<Options extends { params?: object }>(
  api: string,
  find: (options: Options) => Destination | Promise<Destination>,
  replace: boolean,
) {
  const navigate = (
    options: Options,
    mode?: RouterMode | AsyncCallback<void>,
    callback?: AsyncCallback<void>,
  ): Promise<void> => {
    const done = promiseOrCallback(callback ?? mode, () =>
      openPage(() => find(options), options.params, { replace, single: mode === RouterMode.Single }),
    );
    // With a callback, a device gives nothing.
    return (typeof (callback ?? mode) === 'function' ? undefined : done) as Promise<void>;
  };
  return checked(`router.${api}`, [routeOptions, keep, keep], navigate);
}

const byUrl = ({ url }: RouterOptions) => loadPage(url);
const byName = ({ name }: NamedRouterOptions) => findNamedPage(name);

export const pushUrl = /* @__PURE__ */ navigation('pushUrl', byUrl, false);
export const replaceUrl = /* @__PURE__ */ navigation('replaceUrl', byUrl, true);
export const pushNamedRoute = /* @__PURE__ */ navigation('pushNamedRoute', byName, false);
export const replaceNamedRoute = /* @__PURE__ */ navigation('replaceNamedRoute', byName, true);

export function push(options: RouterOptions): void {
  pushUrl(options).catch((error: unknown) => reportRefusal(error, 'router.push'));
}

export function replace(options: RouterOptions): void {
  replaceUrl(options).catch((error: unknown) => reportRefusal(error, 'router.replace'));
}

/** Does nothing on the first page, or when no open page has that URL. */
export function back(target?: Partial<RouterOptions> | number, params?: object): void {
  if (typeof target === 'object') goBack(target?.url, target?.params);
  else goBack(target, params);
}

export function clear(): void {
  nowOrInTurn(keepOnlyTop);
}

export function getLength(): string {
  return String(getStackSize());
}

export function getStackSize(): number {
  return Math.max(pages.length, 1);
}

export function getParams(): object | undefined {
  return copyOf(topPage()?.params);
}

function states(): RouterState[] {
  return pages.map(({ destination: { url }, params }, index) => {
    const nameAt = url.lastIndexOf('/') + 1;
    return {
      index: index + 1,
      name: url.slice(nameAt),
      path: url.slice(0, nameAt),
      params: copyOf(params) ?? {},
    };
  });
}

export function getState(): RouterState {
  return states().at(-1) ?? { index: 1, name: '', path: '', params: {} };
}

export function getStateByIndex(index: number): RouterState | undefined {
  return states()[index - 1];
}

export function getStateByUrl(url: string): RouterState[] {
  return states().filter(({ path, name }) => path + name === normalUrl(url));
}

export function showAlertBeforeBackPage({ message }: { message?: string }): void {
  askBeforeBack(message);
}

export function hideAlertBeforeBackPage(): void {
  showAlertBeforeBackPage({});
}

export {
  showAlertBeforeBackPage as enableAlertBeforeBackPage,
  hideAlertBeforeBackPage as disableAlertBeforeBackPage,
};
