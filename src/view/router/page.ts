import { nextUniqueId } from '../../node/tree.ts';
import { witness } from '../../node/witnesses.ts';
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
  /** Asks before the page is left by going back, and calls `leave` if the user agrees. */
  backAlert: ((leave: () => void) => void) | undefined;
  view: View | undefined;
  isActive = false;
  readonly id = nextUniqueId();
  /** Its place in the stack, which it keeps as it leaves. */
  index = 0;
  state: 'ABOUT_TO_APPEAR' | 'ABOUT_TO_DISAPPEAR' | 'ON_PAGE_SHOW' | 'ON_PAGE_HIDE' | 'ON_BACK_PRESS' =
    'ABOUT_TO_APPEAR';
  readonly element = document.createElement('div');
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
    this.clearPose();
    document.body.append(this.element);
    this.mounted = mountPage(() => void (this.view = createView(type)), this.element);
    this.reach('ABOUT_TO_APPEAR');
  }

  private reach(state: Page['state']): void {
    this.state = state;
    witness('page', this);
  }

  /** Calls `onPageShow` or `onPageHide`, once for each change. */
  setActive(active: boolean): void {
    if (active === this.isActive || !this.view) return;
    this.isActive = active;
    this.state = active ? 'ON_PAGE_SHOW' : 'ON_PAGE_HIDE';
    (active ? showPage : hidePage)(this.view);
    this.reach(this.state);
  }

  setCovered(covered: boolean): void {
    if (covered === this.element.inert) return;
    if (covered) this.focused = document.activeElement;
    this.element.inert = covered;
    this.clearPose();
    if (!covered && this.focused instanceof HTMLElement) this.focused.focus({ preventScroll: true });
  }

  /** Puts it in its place, and out of sight if it is covered. */
  clearPose(): void {
    // Not `display: none`, which would reset scroll positions. A child can make itself visible again, but not opaque.
    const hidden = this.element.inert ? 'visibility: hidden; opacity: 0' : '';
    this.element.style.cssText = `position: fixed; inset: 0; overflow: clip; ${hidden}`;
  }

  /** It has been asked for again, in place of a second page like it. */
  reuse(params: object | undefined): void {
    const { view } = this;
    this.params = params;
    if (view) runHook(nodeOf(view), 'onNewParam()', () => view.onNewParam?.(params));
  }

  /** Whether the page's `onBackPress` has dealt with it. */
  takesBack(): boolean {
    const { state } = this;
    this.reach('ON_BACK_PRESS');
    this.state = state;
    return this.view !== undefined && pressBack(this.view);
  }

  close(): void {
    this.setActive(false);
    if (this.mounted) this.reach('ABOUT_TO_DISAPPEAR');
    this.mounted?.unmount();
    this.element.remove();
  }
}
