// The parts that code reaches through a component, with no import of its own. To add one: write its
// function here, call it from an install-*.ts module and from complete.ts, and name that module in
// IMPLICIT_MODULES (tooling/platform-modules.ts).
import { LocalStorage } from '../state/storage.ts';
import { host } from '../builtin/navigation/host.ts';
import { DatePickerDialog, TextPickerDialog, TimePickerDialog } from '../builtin/picker/dialogs.ts';
import { animateTo, animateToImmediately, keyframeAnimateTo } from '../style/animation/animate-to.ts';
import { enableSpringStrings } from '../style/animation/spring.ts';
import { ActionSheet, AlertDialog } from '../view/overlay/alert.ts';
import { UIContext } from '../view/ui-context.ts';
import { getContext } from './ability/context.ts';
import Animator from './animation/animator.ts';
import { manifest } from './ability/manifest.ts';
import * as mediaquery from './device/mediaquery.ts';
import { partial } from './partial.ts';
import { contextPrompts } from './prompt/context-prompts.ts';
import * as router from './router/router.ts';
import { addInnerDepth } from './router/stack.ts';

export { addFrameNodeLookups } from '../custom-node/lookup.ts';
export { addInspector } from './inspector/install.ts';
export { addCustomLayout } from '../view/custom-layout/custom-layout.ts';

declare module '../view/ui-context.ts' {
  interface UIContext {
    createAnimator: typeof Animator.create;
    animateTo: typeof animateTo;
    animateToImmediately: typeof animateToImmediately;
    keyframeAnimateTo: typeof keyframeAnimateTo;
    getHostContext(): ReturnType<typeof getContext>;
    getSharedLocalStorage(): LocalStorage;
    getMediaQuery(): typeof mediaquery;
    getPromptAction(): typeof contextPrompts;
    showActionSheet: typeof ActionSheet.show;
    showAlertDialog: typeof AlertDialog.show;
    showDatePickerDialog: typeof DatePickerDialog.show;
    showTextPickerDialog: typeof TextPickerDialog.show;
    showTimePickerDialog: typeof TimePickerDialog.show;
    getRouter(): typeof router;
  }
}

export function addAnimation(): void {
  enableSpringStrings();
  Object.assign(UIContext.prototype, { animateTo, animateToImmediately, keyframeAnimateTo });
}

export function addDialogs(): void {
  Object.assign(UIContext.prototype, {
    showActionSheet: ActionSheet.show,
    showAlertDialog: AlertDialog.show,
  });
}

export function addPickerDialogs(): void {
  Object.assign(UIContext.prototype, {
    showDatePickerDialog: DatePickerDialog.show,
    showTextPickerDialog: TextPickerDialog.show,
    showTimePickerDialog: TimePickerDialog.show,
  });
}

export function addHostServices(): void {
  Object.assign(UIContext.prototype, {
    getHostContext: () => getContext(),
    getSharedLocalStorage: LocalStorage.getShared,
    getMediaQuery: () => mediaquery,
  });
}

export function addPromptAction(): void {
  const prompts = partial('@ohos.arkui.UIContext.PromptAction', contextPrompts);
  Object.assign(UIContext.prototype, { getPromptAction: () => prompts });
}

export function addNavigation(): void {
  host.open = (url, params, replace) => (replace ? router.replace : router.push)({ url, params });
  host.back = (url, params) => router.back(url === undefined && !params ? undefined : { url, params });
  host.loadRoute = (name) => (Object.hasOwn(manifest.routes, name) ? manifest.routes[name]?.() : undefined);
  host.addDepth = addInnerDepth;
}

export function addRouter(): void {
  Object.assign(UIContext.prototype, { getRouter: () => router });
}

export function addAnimator(): void {
  Object.assign(UIContext.prototype, { createAnimator: Animator.create });
}
