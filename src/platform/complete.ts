// View and UIContext as `ararat` exports them: using either brings in every optional part, so they work
// with any bundler or none. The Vite plugin swaps this module for the bare classes, and gives each file
// only the parts that it mentions.
import { UIContext as BareContext } from '../view/ui-context.ts';
import { View as BareView } from '../view/component/view.ts';
import {
  addAnimation,
  addAnimator,
  addCustomLayout,
  addDialogs,
  addFrameNodeLookups,
  addHostServices,
  addInspector,
  addNavigation,
  addPickerDialogs,
  addPromptAction,
  addRouter,
} from './optional.ts';

function complete<Class>(bare: Class): Class {
  addAnimation();
  addAnimator();
  addCustomLayout();
  addDialogs();
  addFrameNodeLookups();
  addHostServices();
  addInspector();
  addNavigation();
  addPickerDialogs();
  addPromptAction();
  addRouter();
  return bare;
}

/** The base class of a custom component. */
export const View = /* @__PURE__ */ complete(BareView);
export type View = BareView;

/** What a component's `getUIContext()` returns. */
export const UIContext = /* @__PURE__ */ complete(BareContext);
export type UIContext = BareContext;
