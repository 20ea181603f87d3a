import { afterPaint } from '../../node/frame.ts';
import { roots } from '../../node/screen.ts';
import { addStyles, adoptStyles, theme } from '../../node/stylesheet.ts';
import { Owner } from '../../state/owner.ts';
import { Glide } from '../../style/animation/glide.ts';
import { heldLook } from '../../style/animation/morph.ts';
import { TEXT_RESET } from '../../text/style.ts';
import { parseColor, type ColorInput } from '../../values/color.ts';
import { DismissReason } from '../../values/enums/overlay.ts';
import { isInFullPage } from '../history/claims.ts';
import { claimHistory } from '../history/depth.ts';
import { interceptBack } from '../host/back.ts';
import { runHook } from '../scope.ts';

export interface DismissAction {
  readonly reason: DismissReason;
  dismiss(): void;
}

export interface LayerOptions {
  /** A modal layer is a <dialog>, which makes the page inert. Any other is a popover. */
  readonly modal: boolean;
  /** The colour over the page. With none, a popover lets input through to it. */
  readonly mask?: ColorInput;
  /** Whether a press outside dismisses it. */
  readonly autoCancel?: boolean;
  /** Where it stands in the DOM, and so what it inherits from. The body by default. */
  readonly container?: ShadowRoot;
  /** What opens and closes it by itself, so that a press there is not one outside. */
  readonly opener?: Element;
  /** Takes the place of dismissing, and may call `dismiss` itself. */
  readonly onWillDismiss?: (action: DismissAction) => void;
  /** The user dismissed it. */
  readonly cancel?: () => void;
  readonly onWillAppear?: () => void;
  readonly onDidAppear?: () => void;
  readonly onWillDisappear?: () => void;
  readonly onDidDisappear?: () => void;
}

const CSS = `
.ark-layer{position:fixed;inset:0;box-sizing:border-box;width:auto;height:auto;max-width:none;max-height:none;margin:0;padding:0;
  border:0;outline:0;overflow:clip;display:grid;grid-template:100%/100%;${TEXT_RESET}color:${theme.text}}
.ark-layer::backdrop{background:none}
.ark-panel{position:relative;box-sizing:border-box;pointer-events:auto;outline:0}
.ark-panel .ark-root{position:relative;margin-inline:auto;flex:none}
.ark-panel .ark-action{all:unset;box-sizing:border-box;min-height:40px;padding:0 16px;border-radius:20px;color:${theme.brand};font-weight:500;
  text-align:center;cursor:pointer;outline:revert;outline-offset:-2px}
.ark-panel .ark-action:is(:hover,:active){background-image:linear-gradient(#8882,#8882)}
.ark-panel .ark-action:disabled{opacity:.4;cursor:default}
@media(forced-colors:active){.ark-panel[class*=' ']{outline:1px solid!important}}`;

const DURATION = 200;

/** The open layers, from the bottom up. */
const stack: Layer[] = [];

/** The element that has the focus, inside whatever shadow roots. */
export function focusedIn(document: Document): Element | null {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused;
}

/** Whether `outer` is around `inner` on screen, through slots and shadow roots. */
function surrounds(outer: EventTarget, inner: Node | null | undefined): boolean {
  while (inner && inner !== outer)
    inner = (inner as Element).assignedSlot ?? inner.parentNode ?? (inner as ShadowRoot).host;
  return inner === outer;
}

/** Makes an element. Strings among the children become text. */
export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], 'style'>> = {},
  ...children: (Node | string | undefined)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.filter((child): child is Node | string => Boolean(child)));
  return element;
}

/** Something over the page, in the browser's top layer: the mask, the panel, and the ways to dismiss them. */
export class Layer extends Owner {
  readonly element: HTMLElement;
  readonly panel = html('div', { className: 'ark-panel', tabIndex: -1 });
  /** True from `open` until it starts to close. */
  isOpen = false;
  private readonly listening = new AbortController();
  private readonly glide = new Glide(this);
  /** Held still. They only mix the looks of the mask and the panel, by `presence`. */
  private looks: Animation[] = [];
  private from: Keyframe | undefined;
  /** From 0, where it is away, to 1. */
  private presence = 0;
  private focusedBefore: Element | null = null;

  /** It ends with `owner`, whose provided state and storage its content can use. */
  constructor(
    name: string,
    owner: Owner | null,
    private readonly options: LayerOptions,
  ) {
    super(name, owner);
    addStyles(CSS);
    this.element = options.modal ? html('dialog') : html('div', { popover: 'manual' });
    this.element.className = 'ark-layer';
    this.element.style.background = parseColor(options.mask) ?? 'none';
    this.element.style.pointerEvents = options.modal || options.mask !== undefined ? '' : 'none';
    this.element.append(this.panel);
    owner?.own(this);
  }

  /** Calls the app's code. */
  call(doing: string, callback: (() => void) | undefined): void {
    if (callback) runHook(this, doing, callback);
  }

  /** `from` is how the panel looks when it is away. With none, it comes and goes at once. */
  open(from: Keyframe | undefined): void {
    const { element, options } = this;
    const { signal } = this.listening;
    this.call('onWillAppear', options.onWillAppear);
    this.isOpen = true;
    this.from = from;
    (options.container ?? document.body).append(element);
    this.focusedBefore = focusedIn(element.ownerDocument);
    adoptStyles(element);
    if (options.modal) (element as HTMLDialogElement).showModal();
    else element.showPopover();
    stack.push(this);
    signal.addEventListener('abort', () => stack.splice(stack.indexOf(this), 1));

    const back = interceptBack(() => (this.dismiss(DismissReason.PRESS_BACK), true));
    signal.addEventListener('abort', () => back.dispose());
    const around = [...roots].filter((root) => !(root.owner instanceof Layer));
    // A page may open one as it is built, before it has a size.
    afterPaint(() => {
      if (this.isOpen && around.some(isInFullPage)) this.own(claimHistory({ isOpen: () => this.isOpen }));
    });
    // Not the dialog's own `cancel`, which the browser lets a page refuse only once.
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
      if (stack.at(-1) !== this || this.isUnderPageDialog(event)) return;
      event.preventDefault();
      this.dismiss(DismissReason.PRESS_BACK);
    };
    this.view.addEventListener('keydown', onKey, { signal });
    element.addEventListener('close', () => this.close(), { signal });
    this.watchOutside(signal);
    this.play(1, () => this.isOpen && this.call('onAppear', options.onDidAppear));
  }

  private get view(): Window {
    return this.element.ownerDocument.defaultView ?? window;
  }

  /** Whether the event comes from a <dialog> of the page's own that has opened over this layer. */
  private isUnderPageDialog(event: Event): boolean {
    const dialog = (event.composedPath() as Element[]).find((step) => step.matches?.('dialog:modal'));
    return dialog !== undefined && !dialog.matches('.ark-layer') && !surrounds(dialog, this.element);
  }

  /** A press that began inside, as when selecting text, dismisses nothing when it ends outside. */
  private watchOutside(signal: AbortSignal): void {
    let outside = false;
    const onPress = (event: Event): void => {
      const path = event.composedPath() as Element[];
      const above = stack.slice(stack.indexOf(this) + 1).map(({ element }) => element);
      const inside = [this.panel, this.options.opener, ...above];
      outside = !path.some((step) => inside.includes(step)) && !this.isUnderPageDialog(event);
    };
    const onClick = (): void => {
      if (outside && this.options.autoCancel !== false) this.dismiss(DismissReason.TOUCH_OUTSIDE);
      outside = false;
    };
    this.view.addEventListener('pointerdown', onPress, { signal, capture: true });
    this.view.addEventListener('click', onClick, { signal });
  }

  /** The user wants it gone. */
  dismiss(reason: DismissReason): void {
    const { onWillDismiss, cancel } = this.options;
    const dismiss = (): void => {
      if (!this.isOpen) return;
      this.call('cancel', cancel);
      this.close();
    };
    if (onWillDismiss) this.call('onWillDismiss', () => onWillDismiss({ reason, dismiss }));
    else dismiss();
  }

  close(): void {
    const { element } = this;
    if (!this.isOpen) return;
    this.isOpen = false;
    this.listening.abort();
    this.call('onWillDisappear', this.options.onWillDisappear);
    const hadFocus = surrounds(element, focusedIn(element.ownerDocument));
    // The page gets its focus and input back now. A popover keeps the picture on top while it fades.
    if (this.options.modal) {
      (element as HTMLDialogElement).close();
      element.popover = 'manual';
      element.showPopover();
    }
    element.inert = true;
    if (hadFocus) (this.focusedBefore as HTMLElement | null)?.focus?.({ preventScroll: true });
    this.play(0, () => {
      if (this.disposed) return;
      if (this.owner) this.owner.disown(this);
      else this.dispose();
      this.call('onDisappear', this.options.onDidDisappear);
    });
  }

  private play(to: number, end: () => void): void {
    const { from, presence } = this;
    if (this.looks.length === 0)
      this.looks = [
        heldLook(this.element, [{ backgroundColor: '#0000', offset: 0 }]),
        heldLook(this.panel, [{ ...from, offset: 0 }]),
      ];
    const step = (progress: number): void => {
      this.presence = presence + (to - presence) * progress;
      for (const look of this.looks) look.currentTime = this.presence;
    };
    this.glide.start(from ? DURATION : 0, step, () => {
      if (to === 1) for (const look of this.looks.splice(0)) look.cancel();
      // Never within `open` or `close`, whose callers have more to do.
      afterPaint(end);
    });
  }

  override dispose(): void {
    this.isOpen = false;
    this.listening.abort();
    this.element.remove();
    super.dispose();
  }
}

export function closeButton(layer: Layer): HTMLButtonElement {
  const onclick = (): void => layer.dismiss(DismissReason.CLOSE_BUTTON);
  return html('button', { className: 'ark-action', ariaLabel: 'Close', onclick }, '✕');
}
