// @system.router, the older form, which says `uri`.
import { callback, checked, fields, keep } from '../../values/takes.ts';
import { askBeforeBack } from './back-alert.ts';
import * as router from './router.ts';

export { clear, getLength, getParams, getState } from './router.ts';

interface Options {
  uri: string;
  params?: object;
}

export const push = ({ uri, params }: Options): void => router.push({ url: uri, params });
export const replace = ({ uri, params }: Options): void => router.replace({ url: uri, params });
export const back = ({ uri, params }: Partial<Options> = {}): void => router.back({ url: uri, params });

interface Outcomes {
  success?: (message: string) => void;
  cancel?: (message: string) => void;
  complete?: () => void;
}

const outcomes = { success: callback, cancel: callback, complete: callback };

function tell({ success, cancel, complete }: Outcomes, call: string, succeeded: boolean): void {
  (succeeded ? success : cancel)?.(`${call}:${succeeded ? 'ok' : 'fail cancel'}`);
  complete?.();
}

/** The callbacks hear the user's answer. */
export const enableAlertBeforeBackPage = /* @__PURE__ */ checked(
  'router.enableAlertBeforeBackPage',
  [/* @__PURE__ */ fields({ message: keep, ...outcomes })],
  (options: Outcomes & { message: string }): void =>
    askBeforeBack(options.message, (leaves) => tell(options, 'enableAlertBeforeBackPage', leaves)),
);

export function disableAlertBeforeBackPage(options: Outcomes = {}): void {
  askBeforeBack(undefined);
  tell(options, 'disableAlertBeforeBackPage', true);
}
