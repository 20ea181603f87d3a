// The methods of UIContext that need the layers above view/, and the classes that lead an app to them.
import { NodeController as BareController } from '../builtin/node-container/node-container.ts';
import { DatePickerDialog, TextPickerDialog, TimePickerDialog } from '../builtin/picker/dialogs.ts';
import { getAttachedFrameNodeById, getFrameNodeById, getFrameNodeByUniqueId } from '../custom-node/lookup.ts';
import { inspectWith } from '../custom-node/node-facts.ts';
import * as missing from '../sdk/missing.generated.ts';
import { LocalStorage } from '../state/storage.ts';
import { animateTo, animateToImmediately, keyframeAnimateTo } from '../style/animation/animate-to.ts';
import { warn } from '../values/report.ts';
import { addStandIns } from '../values/stand-ins.ts';
import { COMPUTED_CALL, ifMentioned, leftOut, strippable } from '../values/strippable.ts';
import { View as BareView } from '../view/component/view.ts';
import type { LayoutView } from '../view/custom-layout/custom-layout.ts';
import { ActionSheet, AlertDialog } from '../view/overlay/alert.ts';
import { LEADS_TO_CONTEXT, UIContext as BareContext } from '../view/ui-context.ts';
import { getContext } from './ability/context.ts';
import Animator from './animation/animator.ts';
import * as mediaquery from './device/mediaquery.ts';
import { getDragController } from './drag/context.ts';
import { getCursorController } from './input/cursor.ts';
import { dispatchKeyEvent, getFocusController } from './input/focus-controller.ts';
import { postDelayedFrameCallback, postFrameCallback } from './frame-callback.ts';
import * as componentUtils from './inspector/component-utils.ts';
import { getFilteredInspectorTree, getFilteredInspectorTreeById } from './inspector/context-methods.ts';
import { inspectTree } from './inspector/inspector.ts';
import * as observer from './inspector/observer.ts';
import { keepArguments } from './inspector/source-arguments.ts';
import { contextPrompts } from './prompt/context-prompts.ts';
import {
  getNavigationInfoByUniqueId,
  getPageInfoByUniqueId,
  queries,
  type Queries,
} from './router/queries.ts';
import * as router from './router/router.ts';
import { getComponentSnapshot } from './snapshot/context-snapshot.ts';
import { getFont, getMeasureUtils } from './text/context-text.ts';
import { getUIObserver } from './ui-observer.ts';

/** A new method is one more line. None uses `this`, so each may be taken off the context. */
function contextMethods() {
  return strippable({
    animateTo,
    animateToImmediately,
    keyframeAnimateTo,
    createAnimator: Animator.create,
    getAttachedFrameNodeById,
    dispatchKeyEvent,
    getCursorController,
    getDragController,
    getFocusController,
    getFrameNodeById,
    getFrameNodeByUniqueId,
    getComponentSnapshot,
    getComponentUtils: () => componentUtils,
    getFilteredInspectorTree,
    getFilteredInspectorTreeById,
    getUIInspector: () => observer,
    getUIObserver,
    getFont,
    getMeasureUtils,
    getNavigationInfoByUniqueId,
    getPageInfoByUniqueId,
    getHostContext: () => getContext(),
    getMediaQuery: () => mediaquery,
    getPromptAction: () => contextPrompts,
    getRouter: () => router,
    getSharedLocalStorage: LocalStorage.getShared,
    postDelayedFrameCallback,
    postFrameCallback,
    showActionSheet: ActionSheet.show,
    showAlertDialog: AlertDialog.show,
    showDatePickerDialog: DatePickerDialog.show,
    showTextPickerDialog: TextPickerDialog.show,
    showTimePickerDialog: TimePickerDialog.show,
  });
}

type ContextMethods = Required<ReturnType<typeof contextMethods>>;

declare module '../view/ui-context.ts' {
  interface UIContext extends ContextMethods {}
}

function addContextMethods(): void {
  for (const [name, method] of Object.entries(contextMethods())) {
    const value = method ?? (() => warn(leftOut(`UIContext.${name}`, name)));
    Object.defineProperty(BareContext.prototype, name, { value, writable: true, configurable: true });
  }
  ifMentioned(missing.UIContext_names, addStandIns(BareContext.prototype, missing.UIContext));
  ifMentioned(missing.UIContext_static_names, addStandIns(BareContext, missing.UIContext_static));
}

const QUERIES = 'queryNavDestinationInfo queryNavigationInfo queryRouterPageInfo';

declare module '../view/component/view.ts' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- it must repeat the class's parameter
  interface View<Needed extends string> extends Queries {}
}

function standInForQueries(): void {
  for (const name of QUERIES.split(' ')) Reflect.set(BareView.prototype, name, () => warn(leftOut(name)));
}

function addComponentMethods(): void {
  // A query gives a UIContext, so keeping them for a computed call would keep all of its methods too.
  if (!ifMentioned(QUERIES, Object.assign(BareView.prototype, queries)))
    ifMentioned(COMPUTED_CALL, standInForQueries)?.();
  ifMentioned(
    missing.CustomComponent_names,
    addStandIns(BareView.prototype as LayoutView, missing.CustomComponent),
  );
}

const INSPECTS = 'getInspectorInfo getFilteredInspectorTree getFilteredInspectorTreeById';

let isConnected = false;

/**
 * Gives back what an app can get a UIContext from, once that has all its methods. Tying them to these
 * values lets any bundler drop them from a page that uses none.
 */
export function withUIContext<Source>(source: Source): Source {
  if (isConnected) return source;
  isConnected = true;
  ifMentioned(LEADS_TO_CONTEXT, addContextMethods)?.();
  addComponentMethods();
  ifMentioned(INSPECTS, keepArguments)?.();
  ifMentioned('getInspectorInfo', inspectWith(inspectTree));
  return source;
}

/** The base class of a custom component. */
export const View = /* @__PURE__ */ withUIContext(BareView);
export type View<Needed extends string = never> = BareView<Needed>;

/** What a component's `getUIContext()` returns. */
export const UIContext = /* @__PURE__ */ withUIContext(BareContext);
export type UIContext = BareContext;

/** Supplies the node that a NodeContainer shows, and hears what happens to the container. */
export const NodeController = /* @__PURE__ */ withUIContext(BareController);
export type NodeController = BareController;
