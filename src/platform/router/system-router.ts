// @system.router, the older form, which says `uri`.
import { checked, fields, keep } from '../../values/takes.ts';
import * as router from './router.ts';

export { clear, disableAlertBeforeBackPage, getLength, getParams, getState } from './router.ts';

interface Options {
  uri: string;
  params?: object;
}

export const push = ({ uri, params }: Options): void => router.push({ url: uri, params });
export const replace = ({ uri, params }: Options): void => router.replace({ url: uri, params });
export const back = ({ uri, params }: Partial<Options> = {}): void => router.back({ url: uri, params });

export const enableAlertBeforeBackPage = /* @__PURE__ */ checked(
  'router.enableAlertBeforeBackPage',
  [/* @__PURE__ */ fields({ message: keep })],
  (options: { message: string }): void => router.showAlertBeforeBackPage(options),
);
