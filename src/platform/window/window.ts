import * as missing from '../../sdk/missing.generated.ts';
import { setSharedStorage, type LocalStorage } from '../../state/storage.ts';
import { argbToCss, parseArgb } from '../../values/color.ts';
import { reportError, warnUnsupported } from '../../values/report.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { checkArguments, fields, keep } from '../../values/takes.ts';
import { uiContextOf } from '../../view/ui-context.ts';
import { manifest } from '../ability/manifest.ts';
import { Listeners, NO_ERROR, promiseOrCallback, type AsyncCallback, type Callback } from '../callbacks.ts';
import { withUIContext } from '../ui-context.ts';
import type { Destination } from '../../view/router/page.ts';
import { routes } from '../../view/router/routes.ts';
import { findNamedPage, go, inTurn, keepOnlyTop, loadPage } from '../../view/router/stack.ts';
import { sizeInPixels } from '../device/screen.ts';

export enum WindowStageEventType {
  SHOWN = 1,
  ACTIVE,
  INACTIVE,
  HIDDEN,
  RESUMED,
  PAUSED,
}

type Done = AsyncCallback<void>;
type StorageOrDone = LocalStorage | Done;

const done = (callback: unknown, run: () => void | Promise<void>) =>
  promiseOrCallback(callback, run, NO_ERROR);

function show(
  find: () => Destination | Promise<Destination>,
  second?: StorageOrDone,
  third?: Done,
): Promise<void> {
  const storage = typeof second === 'object' ? second : undefined;
  if (storage) setSharedStorage(storage);
  const { startPage } = manifest;
  manifest.startPage = undefined;
  const started = inTurn(async () => {
    const first = await (startPage ? loadPage(startPage) : find());
    const { start } = routes;
    routes.start = undefined;
    if (start) return start(first);
    go(first, { replace: true });
    keepOnlyTop();
  });
  // The page that the URL asks for takes a turn of its own.
  const shown = routes.start ? started.then(() => inTurn(() => {})) : started;
  // Apps only log this failure, and it leaves the window blank.
  shown.catch((error: unknown) => reportError(error, 'loadContent'));
  return done(third ?? second, () => shown);
}

const loadContent = (path: string, second?: StorageOrDone, third?: Done) =>
  show(() => loadPage(path), second, third);
const loadContentByName = (name: string, second?: StorageOrDone, third?: Done) =>
  show(() => findNamedPage(name), second, third);

/** What a browser leaves to its user. An app asks in passing, so it is told and goes on. */
function ignored(name: string) {
  return (_value: unknown, callback?: Done) => done(callback, () => warnUnsupported(`window.Window.${name}`));
}

/** The browser's own bars take their colour from this. */
function setThemeColor(color: string): void {
  const meta =
    document.querySelector<HTMLMetaElement>('meta[name="theme-color"]') ?? document.createElement('meta');
  document.head.append(
    Object.assign(meta, { name: 'theme-color', content: argbToCss(parseArgb(color) ?? 0) }),
  );
}

function createWindow() {
  type Events = { windowSizeChange: { width: number; height: number }; avoidAreaChange: unknown };
  const listeners = new Listeners<Events>('Window', ['windowSizeChange', 'avoidAreaChange']);
  addEventListener('resize', () => listeners.emit('windowSizeChange', sizeInPixels()));
  let isLayoutFullScreen = false;

  function getWindowProperties() {
    const windowRect = { left: 0, top: 0, ...sizeInPixels() };
    const properties = {
      id: 0,
      windowRect,
      drawableRect: windowRect,
      isFullScreen: false,
      isLayoutFullScreen,
    };
    return addStandIns(properties, missing.window_WindowProperties);
  }

  /** No system bar lies over a page, so there is nothing to avoid and the layout is always full. */
  function getWindowAvoidArea() {
    const none = { left: 0, top: 0, width: 0, height: 0 };
    return { visible: false, leftRect: none, topRect: none, rightRect: none, bottomRect: none };
  }

  const setWindowLayoutFullScreen = (isFull: boolean, callback?: Done) =>
    done(callback, () => void (isLayoutFullScreen = isFull));

  const setWindowSystemBarProperties = (properties: { statusBarColor?: string }, callback?: Done) =>
    done(callback, () => {
      checkArguments('setWindowSystemBarProperties', fields({ statusBarColor: keep }), [properties]);
      if (properties.statusBarColor) setThemeColor(properties.statusBarColor);
    });

  return addStandIns(
    {
      loadContent,
      loadContentByName,
      setUIContent: loadContent,
      getUIContext: () => withUIContext(uiContextOf)(null),
      getWindowProperties,
      getProperties: (callback?: AsyncCallback<object>) =>
        promiseOrCallback(callback, getWindowProperties, NO_ERROR),
      getWindowAvoidArea,
      isWindowShowing: () => !document.hidden,
      setWindowBackgroundColor(color: string): void {
        document.documentElement.style.backgroundColor = argbToCss(parseArgb(color) ?? 0);
      },
      setWindowLayoutFullScreen,
      setLayoutFullScreen: setWindowLayoutFullScreen,
      setWindowSystemBarProperties,
      setSystemBarProperties: setWindowSystemBarProperties,
      /** @unsupported */
      setFullScreen: ignored('setFullScreen'),
      /** @unsupported */
      setPreferredOrientation: ignored('setPreferredOrientation'),
      /** @unsupported */
      setSpecificSystemBarEnabled: ignored('setSpecificSystemBarEnabled'),
      /** @unsupported */
      setWindowBrightness: ignored('setWindowBrightness'),
      /** @unsupported */
      setWindowKeepScreenOn: ignored('setWindowKeepScreenOn'),
      /** @unsupported */
      setWindowSystemBarEnable: ignored('setWindowSystemBarEnable'),
      on: listeners.on.bind(listeners),
      off: listeners.off.bind(listeners),
    },
    missing.window_Window,
  );
}

export type Window = ReturnType<typeof createWindow>;

let window: Window | undefined;

export function mainWindow(): Window {
  return (window ??= createWindow());
}

export const stageEvents = /* @__PURE__ */ new Listeners<{ windowStageEvent: WindowStageEventType }>(
  'WindowStage',
  ['windowStageEvent'],
);

export function windowStage() {
  type Listener = Callback<WindowStageEventType>;
  return addStandIns(
    {
      loadContent,
      loadContentByName,
      getMainWindowSync: mainWindow,
      getMainWindow: (callback?: AsyncCallback<Window>) => promiseOrCallback(callback, mainWindow, NO_ERROR),
      on: (type: 'windowStageEvent', callback: Listener) => stageEvents.on(type, callback),
      off: (type: 'windowStageEvent', callback?: Listener) => stageEvents.off(type, callback),
    },
    missing.window_WindowStage,
  );
}

export type WindowStage = ReturnType<typeof windowStage>;
