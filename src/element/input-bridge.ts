import { inDraw } from '../node/frame.ts';
import type { ArkNode } from '../node/node.ts';
import { read } from '../state/live.ts';
import { InputType } from '../values/enums/controls.ts';
import { TextBridge, type Field, type TextMembers } from './text-bridge.ts';

export type InputMembers = TextMembers &
  Pick<
    HTMLInputElement,
    | 'list'
    | 'max'
    | 'min'
    | 'multiple'
    | 'showPicker'
    | 'step'
    | 'stepDown'
    | 'stepUp'
    | 'valueAsDate'
    | 'valueAsNumber'
  >;

/** HTML's types of field, and the ArkUI type that gives each its keyboard. `password` is the same in both. */
const TYPES = new Map<string, InputType | undefined>([
  ['email', InputType.Email],
  ['tel', InputType.PhoneNumber],
  ['url', InputType.URL],
  ...['text', 'search', 'number', 'date', 'month', 'week', 'time', 'datetime-local'].map(
    (type) => [type, undefined] as const,
  ),
]);

/** A field of one line. */
export class InputBridge extends TextBridge {
  static override reflects = {
    ...TextBridge.reflects,
    min: 'text',
    max: 'text',
    step: 'text',
    multiple: 'flag',
  } as const;
  static override observes = [...TextBridge.observes, 'list'];
  static override exposes = [
    ...TextBridge.exposes,
    'list',
    'valueAsNumber',
    'valueAsDate',
    'stepUp',
    'stepDown',
    'showPicker',
  ];

  /** A field finds its list only in its own tree, so the page's is copied there. */
  private suggestions: HTMLDataListElement | undefined;
  private readonly listObserver = new MutationObserver(() => inDraw(this.paint));

  get list(): HTMLDataListElement | null {
    const root = this.host.getRootNode() as Partial<Document>;
    const found = root.getElementById?.(this.host.getAttribute('list') ?? '');
    return found?.localName === 'datalist' ? (found as HTMLDataListElement) : null;
  }

  /** Frameworks set a property wherever there is one. */
  set list(id: unknown) {
    this.setAttribute('list', id);
  }

  get valueAsNumber(): number {
    return (this.likeness() as HTMLInputElement).valueAsNumber;
  }

  set valueAsNumber(value: number) {
    this.change((input) => (input.valueAsNumber = value));
  }

  get valueAsDate(): Date | null {
    return (this.likeness() as HTMLInputElement).valueAsDate;
  }

  set valueAsDate(value: Date | null) {
    this.change((input) => (input.valueAsDate = value));
  }

  protected get htmlType(): string | undefined {
    const type = read(this.signalOf('type').value);
    return typeof type === 'string' && TYPES.has(type.toLowerCase()) ? type.toLowerCase() : undefined;
  }

  protected override get submitsOnEnter(): boolean {
    return true;
  }

  stepUp(count?: number): void {
    this.change((input) => input.stepUp(count));
  }

  stepDown(count?: number): void {
    this.change((input) => input.stepDown(count));
  }

  showPicker(): void {
    (this.node?.control as HTMLInputElement | undefined)?.showPicker();
  }

  override argumentOf(property: string): unknown {
    const type = property === 'type' && this.htmlType;
    if (!type) return super.argumentOf(property);
    // A Search has fewer types of its own.
    return this.holds === 'text' ? TYPES.get(type) : undefined;
  }

  protected createField(): Field {
    return document.createElement('input');
  }

  protected override htmlAttributes(): Record<string, string | undefined> {
    return { ...super.htmlAttributes(), list: this.host.hasAttribute('list') ? 'suggestions' : undefined };
  }

  protected override connectNode(node: ArkNode): void {
    super.connectNode(node);
    node.onDispose(() => this.listObserver.disconnect());
  }

  protected override paintControl(control: HTMLElement): void {
    super.paintControl(control);
    const { list } = this;
    this.listObserver.disconnect();
    if (!list) return this.suggestions?.replaceChildren();
    this.listObserver.observe(list, {
      childList: true,
      subtree: true,
      attributes: true,
      characterData: true,
    });
    this.suggestions ??= (this.host.shadowRoot as ShadowRoot).appendChild(
      Object.assign(document.createElement('datalist'), { id: 'suggestions' }),
    );
    const copy = document.createElement('datalist');
    for (const { label, value, disabled } of list.options)
      if (!disabled) copy.append(new Option(label, value));
    // Replacing them closes the open list.
    if (copy.innerHTML !== this.suggestions.innerHTML) this.suggestions.replaceChildren(...copy.children);
  }

  private change(edit: (input: HTMLInputElement) => unknown): void {
    const input = this.likeness() as HTMLInputElement;
    edit(input);
    this.restore(input.value);
  }
}
