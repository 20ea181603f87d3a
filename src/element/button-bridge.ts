import { afterDispatch, defaultButtonOf, isEnter } from './activation.ts';
import { FormBridge, type ControlDescription } from './form-bridge.ts';

/** What a native button has, to submit its form in a way of its own and to act on another element. */
export type ButtonMembers = { value?: string } & Pick<
  HTMLButtonElement,
  | 'formAction'
  | 'formEnctype'
  | 'formMethod'
  | 'formNoValidate'
  | 'formTarget'
  | 'popoverTargetAction'
  | 'popoverTargetElement'
> & { command: string; commandForElement: Element | null };

const SUBMITTING = ['name', 'formaction', 'formenctype', 'formmethod', 'formtarget'];

/** The browser does not count a custom button as the form's, so Enter in a native field would miss it. */
function submitFromNativeField(event: KeyboardEvent): void {
  const form = event.currentTarget as HTMLFormElement;
  const field = event.target as HTMLInputElement;
  if (
    !isEnter(event) ||
    field.localName !== 'input' ||
    /^(button|submit|reset|image|file|color)$/.test(field.type)
  )
    return;
  const button = defaultButtonOf(form);
  if (!button?.localName.includes('-')) return;
  event.preventDefault();
  button.click();
}

/** Lets a button submit or reset its form, and open a popover or give a command. */
export class ButtonBridge extends FormBridge {
  static override reflects = {
    ...FormBridge.reflects,
    formAction: 'text',
    formEnctype: 'text',
    formMethod: 'text',
    formNoValidate: 'flag',
    formTarget: 'text',
    popoverTargetAction: 'text',
    command: 'text',
  } as const;
  static override observes = ['popovertarget', 'commandfor'];
  static override exposes = ['popoverTargetElement', 'commandForElement'];

  /** The targets that were given as elements, by their attribute. */
  private readonly targets = new Map<string, Element | null>();

  constructor(host: HTMLElement, description: ControlDescription) {
    super(host, description);
    host.addEventListener('click', (event) => this.clicked(event), true);
  }

  get popoverTargetElement(): Element | null {
    return this.target('popovertarget');
  }

  set popoverTargetElement(element: Element | null) {
    this.aim('popovertarget', element);
  }

  get commandForElement(): Element | null {
    return this.target('commandfor');
  }

  set commandForElement(element: Element | null) {
    this.aim('commandfor', element);
  }

  /** A button's `type` may also say what it does to its form. */
  private get action(): string | undefined {
    const type = this.signalOf('type').value;
    return type === 'submit' || type === 'reset' || type === 'button' ? type : undefined;
  }

  override argumentOf(property: string): unknown {
    return property === 'type' && this.action ? undefined : super.argumentOf(property);
  }

  override joined(form: HTMLFormElement | null): void {
    form?.addEventListener('keydown', submitFromNativeField);
  }

  protected override paintControl(control: HTMLElement): void {
    super.paintControl(control);
    this.passTargetsTo(control);
    if (this.host.hasAttribute('interestfor')) this.refuse('interestfor');
    if (this.host.hasAttribute('commandfor') && !('command' in HTMLButtonElement.prototype))
      this.refuse('commandfor');
  }

  private target(attribute: string): Element | null {
    const id = this.host.getAttribute(attribute);
    if (id === '') return this.targets.get(attribute) ?? null;
    return id === null ? null : ((this.host.getRootNode() as Partial<Document>).getElementById?.(id) ?? null);
  }

  private aim(attribute: string, element: Element | null): void {
    this.targets.set(attribute, element);
    this.setAttribute(attribute, element ? '' : null);
  }

  /** The real button does the invoking, so that it anchors the popover, and a second press closes that. */
  private passTargetsTo(control: HTMLElement): void {
    const { popoverTargetElement, commandForElement } = this;
    Object.assign(control, { popoverTargetElement, commandForElement });
    for (const name of ['popovertargetaction', 'command']) {
      const value = this.host.getAttribute(name);
      if (value === null) control.removeAttribute(name);
      else control.setAttribute(name, value);
    }
  }

  private clicked(event: Event): void {
    const { action, node } = this;
    const control = node?.control;
    if (control) this.passTargetsTo(control);
    const invokes = this.popoverTargetElement ?? this.commandForElement;
    if (invokes && control?.isConnected && event.composedPath()[0] === this.host) {
      // From a label, or from click(). The control's own click takes its place.
      event.stopImmediatePropagation();
      return control.click();
    }
    if (!action || action === 'button' || this.host.matches(':disabled')) return;
    if (this.argumentOf('enabled') === false || node?.parentNode?.isEnabled === false) return;
    afterDispatch(event, () => event.defaultPrevented || this.activate(action));
  }

  /** Only a native button can be a form's submitter, so one stands in. */
  private activate(type: string): void {
    const { form } = this.internals;
    if (!form) return;
    const submitter = Object.assign(document.createElement('button'), {
      type,
      value: String(this.signalOf('value').peek() ?? ''),
      formNoValidate: this.flag('formnovalidate'),
      hidden: true,
    });
    for (const { name, value } of this.host.attributes)
      if (SUBMITTING.includes(name)) submitter.setAttribute(name, value);
    submitter.addEventListener('click', (event) => event.stopPropagation());
    // Not through the form's methods, which a field named `reset` or `append` would hide.
    Element.prototype.append.call(form, submitter);
    submitter.click();
    submitter.remove();
  }
}
