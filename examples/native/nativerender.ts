// Stands in for libnativerender.so: a star on a surface that a controller, or a surface holder, looks after.
import { TouchType, type FrameNode, type TouchEvent } from 'ararat';
import { createAccessibilityProvider, createSurfaceHolder, getNativeXComponent } from 'ararat/native';
import { getNodeHandle, getSurface, type NativeXComponent } from 'ararat/native';
import { Star } from './star.ts';

const stars = new Map<bigint, Star>();
const bound = new Map<string, { component: NativeXComponent; unbind(): void }>();

function bindNode(id: string, frameNode: FrameNode): void {
  const node = getNodeHandle(frameNode);
  const holder = createSurfaceHolder(node);
  const provider = createAccessibilityProvider(node);
  let star: Star | undefined;
  holder.addSurfaceCallback({
    onSurfaceCreated: (surface) => (star = new Star(surface)),
    onSurfaceChanged(_surface, width, height) {
      star?.show();
      provider.setNodes([{ id: 1, role: 'button', text: 'Star', rect: { x: 0, y: 0, width, height } }]);
    },
    onSurfaceDestroyed: () => (star = undefined),
  });
  provider.onAction = (_id, action) => action === 'click' && star?.changeColor();
  node.registerEvent('onTouch', ({ type }: TouchEvent) => type === TouchType.Up && star?.changeColor());
  const component = getNativeXComponent(node);
  const unbind = (): void => {
    provider.dispose();
    holder.dispose();
  };
  bound.set(id, { component, unbind });
}

export default {
  SetSurfaceId(id: bigint): void {
    stars.set(id, new Star(getSurface(id)));
  },
  ChangeSurface: (id: bigint): void => stars.get(id)?.render(),
  DrawPattern: (id: bigint): void => stars.get(id)?.show(),
  ChangeColor: (id: bigint): void => stars.get(id)?.changeColor(),
  GetXComponentStatus: (id: bigint): Star['status'] | undefined => stars.get(id)?.status,
  DestroySurface(id: bigint): void {
    stars.delete(id);
  },

  bindNode,
  unbindNode(id: string): void {
    bound.get(id)?.unbind();
    bound.delete(id);
  },
  setFrameRate(id: string, min: number, max: number, expected: number): void {
    // Each has a slider of its own, so they may be out of order for a while.
    if (min <= expected && expected <= max)
      bound.get(id)?.component.setExpectedFrameRateRange({ min, max, expected });
  },
  setNeedSoftKeyboard(id: string, needed: boolean): void {
    bound.get(id)?.component.setNeedSoftKeyboard(needed);
  },
};
