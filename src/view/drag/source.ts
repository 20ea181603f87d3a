// A node that has `onDragStart`.
import { addOwnRecognizer } from '../../node/gesture/contest.ts';
import type { Point } from '../../node/gesture/input.ts';
import type { ArkNode } from '../../node/node.ts';
import { findNode } from '../../node/screen.ts';
import type { CustomBuilder } from '../../node/slot.ts';
import { addStyles } from '../../node/stylesheet.ts';
import { DragPreviewMode, DragResult, PreDragStatus } from '../../values/enums/drag.ts';
import { componentOf } from '../component/component-node.ts';
import type { DragItemInfo, DragNode } from './attributes.ts';
import { DragEvent } from './drag-event.ts';
import { Preview, type Shown } from './preview.ts';
import { DragRecognizer, type DragSteps } from './recognizer.ts';
import { DragSession, indexAt } from './session.ts';

const CSS = '[data-ark-lifted]{scale:1.05}[data-ark-dragged]{opacity:.4!important}';

/** Apps return `this.builder` unbound, which a device calls on the component. */
export function asItemInfo(
  given: CustomBuilder | DragItemInfo | void,
  node?: ArkNode,
): DragItemInfo | undefined {
  const info = typeof given === 'function' ? { builder: given } : given || undefined;
  return info && { ...info, builder: info.builder?.bind(componentOf(node ?? null)?.view) };
}

function shownFor(node: DragNode, returned: DragItemInfo | undefined): Shown {
  const given = node.props.dragPreview;
  const chosen = typeof given === 'string' ? findNode((other) => other.props.id === given) : undefined;
  const info = typeof given === 'string' ? undefined : asItemInfo(given, node);
  const pictured = [info, returned].find((each) => each?.pixelMap ?? each?.builder);
  return chosen?.element ?? pictured ?? node.element ?? undefined;
}

function stepsFor(node: DragNode, element: HTMLElement): DragSteps {
  const options = node.props.dragPreviewOptions;
  const tell = (...statuses: PreDragStatus[]): void =>
    statuses.forEach((status) => node.emit('onPreDrag', status));
  let byFinger = false;
  return {
    pressed(_at, byMouse) {
      byFinger = !byMouse;
      if (byFinger) tell(PreDragStatus.ACTION_DETECTING_STATUS);
      return true;
    },
    held() {
      tell(PreDragStatus.PREPARING_FOR_DRAG_DETECTION, PreDragStatus.READY_TO_TRIGGER_DRAG_ACTION);
      if (options?.isLiftingDisabled) return;
      element.toggleAttribute('data-ark-lifted', true);
      tell(PreDragStatus.PREVIEW_LIFT_STARTED, PreDragStatus.PREVIEW_LIFT_FINISHED);
    },
    dropped() {
      const wasLifted = element.hasAttribute('data-ark-lifted');
      element.removeAttribute('data-ark-lifted');
      if (wasLifted) tell(PreDragStatus.PREVIEW_LANDING_STARTED, PreDragStatus.PREVIEW_LANDING_FINISHED);
      else if (byFinger) tell(PreDragStatus.ACTION_CANCELED_BEFORE_DRAG);
    },
    begin(from: Point, keys) {
      // It is called even if the drop has removed the node.
      const ended = (event: DragEvent): void => {
        element.removeAttribute('data-ark-dragged');
        node.emit('onDragEnd', event, session.paramsWith());
      };
      const session = Object.assign(new DragSession(from, ended, node), { keys });
      const event = new DragEvent(session, node);
      const selectedIndex = indexAt(node, from) ?? indexAt(node.parentNode, from);
      element.removeAttribute('data-ark-lifted');
      const params = session.paramsWith({ selectedIndex });
      const returned = asItemInfo(node.emit('onDragStart', event, params) as DragItemInfo | undefined, node);
      if ([DragResult.DRAG_FAILED, DragResult.DRAG_CANCELED].includes(event.getResult()))
        return void session.end();
      session.extraInfo = returned?.extraInfo;
      session.scrollsAtEdges = options?.enableEdgeAutoScroll !== false;
      session.preview = new Preview(shownFor(node, returned), from, node, options);
      const fades = [options?.mode].flat().includes(DragPreviewMode.ENABLE_DRAG_ITEM_GRAY_EFFECT);
      element.toggleAttribute('data-ark-dragged', fades);
      return session;
    },
  };
}

const sources = new WeakSet<ArkNode>();

export function attach(node: DragNode, element: HTMLElement): void {
  if (sources.has(node)) return;
  sources.add(node);
  addStyles(CSS);
  addOwnRecognizer(node, () =>
    node.props.onDragStart && node.props.draggable !== false
      ? new DragRecognizer(node, stepsFor(node, element))
      : undefined,
  );
}
