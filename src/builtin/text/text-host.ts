import { withParent } from '../../node/cursor.ts';
import { inDraw, trackLoad } from '../../node/frame.ts';
import { baseEvent, coordinates } from '../../node/input/events.ts';
import { clicks } from '../../node/input/pointer.ts';
import type { ArkNode } from '../../node/node.ts';
import type { TextHost } from '../../text/content.ts';
import { HitTestMode } from '../../values/enums/input.ts';

export function hostOf(node: ArkNode): TextHost {
  return {
    node,
    path: node.path,
    relayout: () => node.box.invalidate(),
    drawLater: inDraw,
    waitFor: trackLoad,
    consume: (click) => clicks.stop(click),
    deliver(name, handler, event, extra) {
      const pointer = (event as PointerEvent).pointerType ? (event as PointerEvent) : undefined;
      if (node.disposed || !node.isEnabled || (pointer && node.props.hitTestBehavior === HitTestMode.None))
        return;
      const described = { ...baseEvent(node, event), ...coordinates(node, pointer), ...extra };
      withParent(null, () => node.guard(`GestureStyle.${name}`, () => handler(described as never)));
    },
  };
}
