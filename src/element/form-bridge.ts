import type { Values } from '../node/attribute.ts';
import { afterPaint, inDraw } from '../node/frame.ts';
import { warnUnsupported } from '../values/report.ts';
import { passAriaOn, related, type OwnAria } from './aria.ts';
import type { Reflection } from './control.ts';
import { NodeBridge, type ElementDescription, type ElementSpec } from './node-bridge.ts';
import { booleanFromText } from './values.ts';

export interface ControlSpec extends ElementSpec {
  /** The property that holds what the form submits. A button has none. */
  readonly holds?: string;
}

export type ControlDescription = ElementDescription & ControlSpec;

export function isOn(value: unknown): boolean {
  return typeof value === 'string' ? booleanFromText(value) : Boolean(value);
}

/** A page gives the focus to one `autofocus` element, once. */
const autofocused = /* @__PURE__ */ new WeakSet<Document>();

/** What all form controls share: a name, the disabled state, labels and `aria-*`. */
export class FormBridge extends NodeBridge<ControlDescription> {
  static reflects: Record<string, Reflection> = { name: 'text', disabled: 'flag', required: 'flag' };
  static observes: string[] = [];
  static exposes: string[] = [];
  static styles = '';

  protected customError = '';
  private ariaStates: string[] = [];

  constructor(host: HTMLElement, description: ControlDescription) {
    super(host, description);
    new MutationObserver((records) => {
      if (records.some(({ attributeName }) => attributeName !== 'style' && attributeName !== 'class'))
        inDraw(this.paint);
    }).observe(host, { attributes: true });
    // Nothing tells of a label, or the target of a relation, that comes later. It is needed by now.
    for (const type of ['focusin', 'pointerenter']) host.addEventListener(type, this.paint);
  }

  /** The attribute that gives only the first value, and that of a reset. */
  get defaultAttribute(): string | undefined {
    return undefined;
  }

  reset?(): void;
  restore?(state: string | null): void;

  joined(_form: HTMLFormElement | null): void {
    this.update();
  }

  attributeChanged(_name: string): void {
    this.update();
  }

  setAttribute(name: string, value: unknown): void {
    if (value === undefined || value === null) this.host.removeAttribute(name);
    else this.host.setAttribute(name, String(value));
  }

  setCustomValidity(message: string): void {
    this.customError = message;
    this.update();
  }

  override connected(parent: NodeBridge | undefined): void {
    super.connected(parent);
    // A label may come after its control, where the parser has not reached it yet.
    inDraw(this.paint);
    if (this.host.autofocus) afterPaint(() => this.autofocus());
  }

  protected flag(name: string): boolean {
    return isOn(this.host.getAttribute(name));
  }

  protected refuse(what: string): void {
    warnUnsupported(`<${this.host.localName} ${what}>`);
  }

  /** Tells the form what has changed. */
  protected update(): void {
    this.internals.setValidity({ customError: this.customError !== '' }, this.customError);
  }

  /** The elements that name the control, where no `aria-*` does. */
  protected labelElements(): Element[] {
    return [...this.internals.labels] as Element[];
  }

  protected textOfLabel(label: Element): string {
    const texts = document.createTreeWalker(label, NodeFilter.SHOW_TEXT);
    let text = '';
    // A label around a select would otherwise read out all its options.
    while (texts.nextNode())
      if (!this.host.contains(texts.currentNode)) text += texts.currentNode.textContent ?? '';
    return text;
  }

  protected ownAria(): OwnAria {
    return {};
  }

  /** Writes to the native control what its node does not. */
  protected paintControl(control: HTMLElement): void {
    const { host } = this;
    const pointedAt = related(host, 'aria-labelledby');
    const isNamed = pointedAt.length > 0 || host.ariaLabel || this.signalOf('accessibilityText').peek();
    const labels = isNamed ? [] : this.labelElements();
    // As text too, for tools that do not follow elements.
    const text = [...pointedAt, ...labels].map((label) => this.textOfLabel(label)).join(' ');
    this.signalOf('@label').value = text.replace(/\s+/g, ' ').trim();
    // One that is around the control would bring the control's value into its name.
    const own = {
      ...this.ownAria(),
      'aria-labelledby': labels.some((each) => each.contains(host)) ? [] : labels,
    };
    this.ariaStates = passAriaOn(host, control, own, this.ariaStates);
  }

  protected readonly paint = (): void => {
    const control = this.node?.control;
    if (control) this.paintControl(control);
  };

  protected override overrides(): Values {
    const label = this.signalOf('@label').value;
    return {
      ...(label && !this.signalOf('accessibilityText').value ? { accessibilityText: label } : undefined),
      ...super.overrides(),
      ...(this.signalOf('@disabled').value ? { enabled: false } : undefined),
    };
  }

  /** The browser looked for it before it had anything to focus. */
  private autofocus(): void {
    const home = this.host.ownerDocument;
    if (autofocused.has(home) || home.activeElement !== home.body) return;
    this.host.focus();
    if (home.activeElement !== home.body) autofocused.add(home);
  }
}
