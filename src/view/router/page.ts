import { nodeOf } from '../component/component-node.ts';
import { createView, hidePage, pressBack, showPage } from '../component/component.ts';
import { mountPage } from '../host/page-host.ts';
import type { View, ViewClass } from '../component/view.ts';
import { runHook } from '../scope.ts';

/** Where to go, and with what. */
export interface Destination {
  /** The page's URL, or its route name. */
  readonly url: string;
  readonly type: ViewClass;
  readonly params?: object;
}

/** An open page. It fills the window, and keeps its state, scroll and focus while it is covered. */
export class Page {
  params: object | undefined;
  /** The question to ask before the page is left by going back. */
  backAlert: string | undefined;
  view: View | undefined;
  isActive = false;
  private readonly element = document.createElement('div');
  private mounted: { unmount(): void } | undefined;
  private focused: Element | null = null;

  constructor(readonly destination: Destination) {
    this.params = destination.params;
  }

  /** A page under a deep link is built when it is first uncovered. */
  open(): void {
    const { url, type } = this.destination;
    if (this.element.isConnected) return;
    this.element.dataset.arkPage = url;
    this.element.style.cssText = 'position: fixed; inset: 0; overflow: clip';
    document.body.append(this.element);
    this.mounted = mountPage(() => void (this.view = createView(type)), this.element);
  }

  /** Calls `onPageShow` or `onPageHide`, once for each change. */
  setActive(active: boolean): void {
    if (active === this.isActive || !this.view) return;
    this.isActive = active;
    (active ? showPage : hidePage)(this.view);
  }

  setCovered(covered: boolean): void {
    if (covered === this.element.inert) return;
    if (covered) this.focused = document.activeElement;
    this.element.inert = covered;
    // Not `display: none`, which would reset scroll positions and give the page no size.
    this.element.style.visibility = covered ? 'hidden' : '';
    // A child can make itself visible again, but not opaque.
    this.element.style.opacity = covered ? '0' : '';
    if (!covered && this.focused instanceof HTMLElement) this.focused.focus({ preventScroll: true });
  }

  /** It has been asked for again, in place of a second page like it. */
  reuse(params: object | undefined): void {
    const { view } = this;
    this.params = params;
    if (view) runHook(nodeOf(view), 'onNewParam()', () => view.onNewParam?.(params));
  }

  /** Whether the page's `onBackPress` has dealt with it. */
  takesBack(): boolean {
    return this.view !== undefined && pressBack(this.view);
  }

  close(): void {
    this.setActive(false);
    this.mounted?.unmount();
    this.element.remove();
  }
}
