import type { Values } from '../../node/attribute.ts';
import { clicks } from '../../node/input/pointer.ts';
import { listen } from '../../node/listeners.ts';
import type { ArkNode } from '../../node/node.ts';
import { ResponseType } from '../../values/enums/overlay.ts';
import type { Layer } from './layer.ts';
import { openMenu } from './menu.ts';
import { openPopup } from './popup.ts';
import { openCover, openSheet } from './sheet.ts';

export type BoundName = 'bindMenu' | 'bindContextMenu' | 'bindPopup' | 'bindSheet' | 'bindContentCover';

const LONG_PRESS_MS = 500;

/** One of a node's bound overlays: what opens it, and its layer while it is open. */
class Bound {
  private layer: Layer | undefined;
  private listening = false;

  constructor(
    private readonly node: ArkNode,
    private readonly name: BoundName,
  ) {}

  private get args(): never[] {
    return ((this.node.props as Values)[this.name] as never[] | undefined) ?? [];
  }

  /** A menu that is not given `isShow` opens by itself. */
  private get isTriggered(): boolean {
    return (
      this.name.endsWith('Menu') &&
      this.args.length > 0 &&
      typeof this.args[0] !== 'boolean' &&
      this.args[0] !== undefined
    );
  }

  update(): void {
    if (this.isTriggered) return this.listen();
    if (this.args[0]) this.open();
    else this.layer?.close();
  }

  private open(at?: DOMPoint): void {
    const { node, name, args, isTriggered } = this;
    if (this.layer?.isOpen || !node.isEnabled) return;
    const isButton = isTriggered && name === 'bindMenu';
    const closing = (): void => {
      if (isButton) node.control?.setAttribute('aria-expanded', 'false');
      if (!isTriggered) node.writeBack(name, false);
    };
    if (isButton) node.control?.setAttribute('aria-expanded', 'true');
    if (name === 'bindPopup') this.layer = openPopup(node, args[1] ?? {}, closing);
    else if (name === 'bindSheet') this.layer = openSheet(node, args[1], args[2], closing);
    else if (name === 'bindContentCover') this.layer = openCover(node, args[1], args[2], closing);
    else this.layer = openMenu(node, args[isTriggered ? 0 : 1], args[isButton ? 1 : 2], closing, at);
  }

  private listen(): void {
    const { node } = this;
    const element = node.element as HTMLElement;
    if (this.listening) return;
    this.listening = true;
    if (this.name === 'bindMenu') {
      node.control?.setAttribute('aria-haspopup', 'menu');
      return listen(node, 'onClick', this, () => this.isTriggered && this.open());
    }
    element.addEventListener('contextmenu', (event) => {
      if (!this.isTriggered) return;
      // A long press by finger sends this too, and the keyboard's menu key must work for both kinds.
      const byMouse = event.pointerType === 'mouse' && event.button === 2;
      if (event.defaultPrevented || (byMouse && this.args[1] !== ResponseType.RightClick)) return;
      event.preventDefault();
      this.open(byMouse ? new DOMPoint(event.clientX, event.clientY) : undefined);
    });
    element.addEventListener('pointerdown', (down) => {
      if (this.isTriggered && this.args[1] === ResponseType.LongPress && down.button === 0)
        this.awaitLongPress(down);
    });
  }

  private awaitLongPress(down: PointerEvent): void {
    const ended = new AbortController();
    const options = { signal: ended.signal, capture: true };
    const timer = setTimeout(() => {
      if (!this.node.disposed) this.open();
      addEventListener('click', (click) => clicks.stop(click), options);
    }, LONG_PRESS_MS);
    const end = (event: PointerEvent): void => {
      if (
        event.type === 'pointermove' &&
        Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) < 15
      )
        return;
      clearTimeout(timer);
      setTimeout(() => ended.abort());
    };
    for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const)
      addEventListener(type, end, options);
  }
}

const bound = new WeakMap<ArkNode, Map<BoundName, Bound>>();

/** Opens or closes an overlay as the node's attribute now says. */
export function update(node: ArkNode, name: BoundName): void {
  if (node.disposed) return;
  const byName = bound.get(node) ?? new Map<BoundName, Bound>();
  const overlay = byName.get(name) ?? new Bound(node, name);
  bound.set(node, byName.set(name, overlay));
  node.guard(name, () => overlay.update());
}
