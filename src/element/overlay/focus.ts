import { settled } from '../../node/frame.ts';
import { focusedIn, type Layer } from '../../view/overlay/layer.ts';

/** Tries each, since only the browser knows what takes the focus inside another element's shadow root. */
function focusFirst(host: Element): void {
  const candidates = host.querySelectorAll<HTMLElement>(':not([tabindex^="-"])');
  for (const candidate of [...host.querySelectorAll<HTMLElement>('[autofocus]'), ...candidates]) {
    candidate.focus?.();
    if (candidate.matches(':focus-within')) return;
  }
}

/** Moves the focus to the child with `autofocus`, or else the first that takes it, or else the panel. */
export function moveFocusInto(host: Element, layer: Layer): void {
  layer.panel.focus({ preventScroll: true });
  focusFirst(host);
  const first = focusedIn(host.ownerDocument);
  // Elements that came with this frame have no control to focus yet.
  void settled().then(() => layer.isOpen && focusedIn(host.ownerDocument) === first && focusFirst(host));
}
