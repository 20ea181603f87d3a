// @system.router, the older form, which says `uri`.
import { warnOtherOptions } from '../callbacks.ts';
import * as router from './router.ts';

export { clear, disableAlertBeforeBackPage, getLength, getParams, getState } from './router.ts';

interface Options {
  uri: string;
  params?: object;
}

export const push = ({ uri, params }: Options): void => router.push({ url: uri, params });
export const replace = ({ uri, params }: Options): void => router.replace({ url: uri, params });
export const back = ({ uri, params }: Partial<Options> = {}): void => router.back({ url: uri, params });

export function enableAlertBeforeBackPage(options: { message: string }): void {
  warnOtherOptions('enableAlertBeforeBackPage', options, ['message']);
  router.showAlertBeforeBackPage(options);
}
