import { bitmapLoads } from '../../graphics/drawing/image-bitmap.ts';
import type { LayoutAlgorithm } from '../../layout/box.ts';
import { X, Y } from '../../layout/constraint.ts';
import { display } from '../../layout/pixels.ts';
import { attribute, CONTENT, event, type PropsOf } from '../../node/attribute.ts';
import { afterPaint, trackLoad } from '../../node/frame.ts';
import { UNSET } from '../../node/initial.ts';
import { ArkNode } from '../../node/node.ts';
import type { Reactive } from '../../state/live.ts';
import { warnUnsupported } from '../../values/report.ts';
import { opaque } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent } from '../define.ts';
import { placeElement } from '../shared/inner-elements.ts';
import { fillRoom } from '../shared/placing.ts';
import type { CanvasRenderingContext2D } from './context.ts';
import { drawables, type Drawable } from './drawables.ts';
import type { DrawingRenderingContext } from './drawing-context.ts';

type Context = CanvasRenderingContext2D | DrawingRenderingContext;

function parseContext(context: Context | undefined): Drawable | undefined {
  const drawable = context && drawables.get(context);
  if (context && !drawable) warnUnsupported("A Canvas context that is not ArkUI's CanvasRenderingContext2D");
  return drawable;
}

const options = {
  /** The CanvasRenderingContext2D or DrawingRenderingContext that draws on it. */
  context: attribute(opaque(parseContext), UNSET, CONTENT),
};

const attributes = {
  /** The canvas is blank and can be drawn on: at the start, and after a change of size or density. */
  onReady: event<() => void>(),
};

const layout: LayoutAlgorithm = { measure: (box, own) => void fillRoom(box, own) };

class CanvasNode extends ArkNode<PropsOf<typeof options & typeof attributes>> {
  private shown: Drawable | undefined;
  private isWaiting = false;

  private tell(type: 'onAttach' | 'onDetach'): void {
    for (const listener of [...(this.shown?.listeners?.[type] ?? [])]) this.guard(type, listener);
  }

  override paintContent(element: HTMLElement): void {
    const { box, shown } = this;
    const drawable = this.props.context;
    if (drawable !== shown) {
      this.tell('onDetach');
      element.replaceChildren(...(drawable ? [drawable.context.canvas] : []));
      this.shown = drawable;
      this.tell('onAttach');
    }
    if (!drawable) return;
    const { canvas } = drawable.context;
    const { density } = display;
    const cleared = drawable.resize(box.inner(X), box.inner(Y), density);
    // One of its pixels for each of the screen's, or it would be blurred.
    placeElement(canvas, box, [
      box.frame.left,
      box.frame.top,
      canvas.width / density,
      canvas.height / density,
    ]);
    if (this.isWaiting) return;
    // On a device the first frame comes after the promises of `aboutToAppear`, which apps get sizes from.
    if (drawable !== shown) this.announceAfter(new Promise((resolve) => setTimeout(resolve)));
    else if (cleared) afterPaint(this.announce);
  }

  private announceAfter(wait: Promise<unknown>): void {
    this.isWaiting = true;
    void trackLoad(wait.then(() => afterPaint(this.announce)));
  }

  /** Apps read their pictures' sizes in `onReady`, so it waits for those that are loading. */
  private readonly announce = (): void => {
    this.isWaiting = false;
    if (bitmapLoads.size > 0) this.announceAfter(Promise.all(bitmapLoads));
    else if (!this.disposed) {
      this.emit('onReady');
      for (const load of bitmapLoads) void trackLoad(load);
    }
  };

  override dispose(): void {
    if (!this.disposed) this.tell('onDetach');
    super.dispose();
  }
}

export interface CanvasAttribute extends ComponentMethods<typeof attributes, CanvasAttribute> {}

/** A surface to draw on with a CanvasRenderingContext2D. With no size, it takes all the room there is. */
export const Canvas = defineComponent<(context?: Reactive<Context>) => CanvasAttribute>({
  name: 'Canvas',
  options,
  primary: 'context',
  attributes,
  layout,
  node: CanvasNode,
  namedRole: 'img',
});
