// `@ohos.arkui.dragController`: a drag that code starts, from a press that is already down.
import type { Point } from '../../node/gesture/input.ts';
import { pressesUnderWay } from '../../node/gesture/contest.ts';
import { lastPress } from '../../node/input/events.ts';
import type { CustomBuilder } from '../../node/slot.ts';
import { parseColor, type ResourceColor } from '../../values/color.ts';
import { parseLength, toVp, type Length } from '../../values/length.ts';
import { parseNumber, parseText } from '../../values/parse.ts';
import { AraratError, message } from '../../values/report.ts';
import { checkArguments, fields, keep, several } from '../../values/takes.ts';
import { previewOptions, type DragItemInfo, type DragPreviewOptions } from '../../view/drag/attributes.ts';
import type { UnifiedData } from '../../view/drag/data.ts';
import { DragEvent } from '../../view/drag/drag-event.ts';
import { Preview } from '../../view/drag/preview.ts';
import { current, DragSession } from '../../view/drag/session.ts';
import { asItemInfo } from '../../view/drag/source.ts';
import { promiseOrCallback, type AsyncCallback } from '../callbacks.ts';

export enum DragStatus {
  STARTED = 0,
  ENDED = 1,
}

export interface DragInfo {
  readonly pointerId: number;
  readonly data?: UnifiedData;
  readonly extraParams?: string;
  /** Where in the preview the pointer is. */
  readonly touchPoint?: { readonly x: Length; readonly y: Length };
  readonly previewOptions?: DragPreviewOptions;
}

export interface DragEventParam {
  readonly event: DragEvent;
  readonly extraParams: string;
}

export interface DragAndDropInfo extends DragEventParam {
  readonly status: DragStatus;
}

type Custom = CustomBuilder | DragItemInfo;

const touchPoint = fields({ x: parseLength, y: parseLength });
const INFO = fields({
  pointerId: parseNumber,
  data: keep,
  extraParams: parseText,
  touchPoint,
  previewOptions,
});
const CALL = several([keep, INFO], () => undefined);

/** The press goes to the drag, and no longer scrolls or makes gestures. */
function followPress(session: DragSession, press: PointerEvent | TouchEvent, id: number): AbortController {
  const following = new AbortController();
  const options = { capture: true, passive: false, signal: following.signal };
  const follow = (event: PointerEvent | TouchEvent): void => {
    const contact =
      'changedTouches' in event ? [...event.changedTouches].find((each) => each.identifier === id) : event;
    if (!contact) return;
    const at = { x: contact.clientX, y: contact.clientY };
    for (const root of pressesUnderWay()) root.lose();
    if (event.cancelable) event.preventDefault();
    if (event.type.endsWith('move')) session.move(at, event);
    else session.end(event.type.endsWith('cancel') ? undefined : at);
  };
  const [source, types] =
    'changedTouches' in press
      ? [press.changedTouches[0].target, ['touchmove', 'touchend', 'touchcancel']]
      : [window, ['pointermove', 'pointerup', 'pointercancel']];
  for (const type of types) source.addEventListener(type, follow as EventListener, options);
  for (const type of ['selectstart', 'dragstart'])
    addEventListener(type, (event) => event.preventDefault(), options);
  addEventListener('keydown', ({ key }) => key === 'Escape' && session.end(), options);
  return following;
}

function start(
  shown: readonly Custom[],
  info: DragInfo,
  ended: (result: DragEventParam) => void,
): DragEventParam {
  const press = lastPress.event as PointerEvent | TouchEvent | undefined;
  const contact =
    press && 'touches' in press
      ? [...press.touches].find((each) => each.identifier === info.pointerId)
      : press;
  if (!press || !contact || current.session) {
    const cause = current.session ? 'Another drag is under way.' : `No pointer ${info.pointerId} is down.`;
    const reason = message('drag_refused', cause, "Start a drag from onTouch or from a gesture's callback.");
    throw new AraratError(reason, 'dragController', 100001, 'Internal handling failed.');
  }
  const at = { x: contact.clientX, y: contact.clientY };
  const extraParams = info.extraParams ?? '';
  const session = new DragSession(at, (event) => {
    following.abort();
    lastPress.event = undefined;
    ended({ event, extraParams });
  });
  const following = followPress(session, press, info.pointerId);
  const given = touchPoint(info.touchPoint);
  const grip: Point | undefined = given && { x: toVp(given.x ?? 0, 0), y: toVp(given.y ?? 0, 0) };
  const options = { numberBadge: shown.length > 1 && shown.length, ...info.previewOptions };
  session.data = info.data;
  session.extraInfo = extraParams;
  session.preview = new Preview(asItemInfo(shown[0]), at, undefined, options, grip);
  return { event: new DragEvent(session, undefined), extraParams };
}

export function executeDrag(custom: Custom, info: DragInfo): Promise<DragEventParam>;
export function executeDrag(custom: Custom, info: DragInfo, callback: AsyncCallback<DragEventParam>): void;
export function executeDrag(
  custom: Custom,
  info: DragInfo,
  callback?: AsyncCallback<DragEventParam>,
): unknown {
  checkArguments('executeDrag', CALL, [custom, info]);
  return promiseOrCallback(
    callback,
    () => new Promise<DragEventParam>((resolve) => start([custom], info, resolve)),
  );
}

type Listener = (info: DragAndDropInfo) => void;

export interface DragAction {
  startDrag(): Promise<void>;
  on(type: 'statusChange', listener: Listener): void;
  off(type: 'statusChange', listener?: Listener): void;
}

/** The first of `shown` is the preview, with their count in its corner. */
export function createDragAction(shown: readonly Custom[], info: DragInfo): DragAction {
  checkArguments('createDragAction', CALL, [shown, info]);
  const listeners = new Set<Listener>();
  const tell = (status: DragStatus, result: DragEventParam): void =>
    [...listeners].forEach((listener) => listener({ status, ...result }));
  return {
    startDrag: async () =>
      tell(
        DragStatus.STARTED,
        start(shown, info, (result) => tell(DragStatus.ENDED, result)),
      ),
    on: (_type, listener) => void listeners.add(listener),
    off: (_type, listener) => (listener ? void listeners.delete(listener) : listeners.clear()),
  };
}

let tintMs = 0;

export class DragPreview {
  /** Lays a colour over the preview of the drag that is under way. */
  setForegroundColor(color: ResourceColor): void {
    current.session?.preview?.tint(parseColor(color) ?? '', tintMs);
  }

  /** A colour that `change` sets fades in. */
  animate(options: { duration?: number }, change: () => void): void {
    checkArguments('DragPreview.animate', fields({ duration: parseNumber }), [options]);
    tintMs = options?.duration ?? 1000;
    try {
      change();
    } finally {
      tintMs = 0;
    }
  }
}

export const getDragPreview = (): DragPreview => new DragPreview();
