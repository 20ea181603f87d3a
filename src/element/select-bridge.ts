import type { Values } from '../node/attribute.ts';
import { setAttribute } from '../node/input/semantics.ts';
import type { ArkNode } from '../node/node.ts';
import { warnUnsupported } from '../values/report.ts';
import { FieldBridge, type FieldMembers, type Verdict } from './field-bridge.ts';
import type { ControlDescription } from './form-bridge.ts';

export type SelectMembers = FieldMembers &
  Pick<HTMLSelectElement, 'add' | 'autocomplete' | 'remove' | 'selectedIndex' | 'showPicker'> & {
    readonly length: number;
    readonly selectedOptions: readonly HTMLOptionElement[];
  };

const groupOf = (option: HTMLOptionElement): HTMLOptGroupElement | null => option.closest('optgroup');
const isDisabled = (option: HTMLOptionElement): boolean =>
  option.disabled || groupOf(option)?.disabled === true;

/** A select whose choices are its `<option>` children, or with none, its `options` property. */
export class SelectBridge extends FieldBridge {
  static override reflects = { ...FieldBridge.reflects, autocomplete: 'text' } as const;
  static override observes = ['multiple'];
  static override exposes = [
    'value',
    'options',
    'selectedIndex',
    'selectedOptions',
    'length',
    'add',
    'remove',
    'showPicker',
  ];

  private children: HTMLOptionElement[] = [];
  /** Undefined while the markup decides, and null where code asked for an option that there is not. */
  private chosen: HTMLOptionElement | null | undefined;
  /** The property that was last asked for. It is tried again when options come, as a framework's do later. */
  private asked: 'value' | 'selected' | undefined;
  private readonly last = new Map<string, unknown>();
  /** The option that had the value was removed, so the markup decides again. */
  private fellBack = false;
  private listed = '';
  private readonly observer = new MutationObserver((records) => this.childrenChanged(records));

  constructor(host: HTMLElement, description: ControlDescription) {
    super(host, description);
    this.observer.observe(host, {
      childList: true,
      subtree: true,
      characterData: true,
      attributeFilter: ['value', 'label', 'selected', 'disabled', 'hidden'],
    });
  }

  get value(): unknown {
    this.catchUp();
    return this.submitted;
  }

  set value(value: unknown) {
    this.last.delete('value');
    this.fellBack = false;
    this.write('value', value ?? undefined);
    this.update();
  }

  get options(): unknown {
    this.catchUp();
    return this.children.length > 0 ? [...this.children] : this.signalOf('options').peek();
  }

  set options(value: unknown) {
    this.write('options', value ?? undefined);
  }

  get selectedIndex(): number {
    this.catchUp();
    if (this.children.length === 0) return Number(this.argumentOf('selected') ?? -1);
    return this.children.indexOf(this.option as HTMLOptionElement);
  }

  set selectedIndex(index: number) {
    this.last.delete('selected');
    this.take(index, 'selected');
    if (this.children.length === 0) this.take(undefined);
  }

  get selectedOptions(): HTMLOptionElement[] {
    this.catchUp();
    return this.option ? [this.option] : [];
  }

  get length(): number {
    this.catchUp();
    return this.children.length || ((this.argumentOf('options') as unknown[] | undefined)?.length ?? 0);
  }

  /** A native select has no `value` attribute, so this one is ArkUI's, and always counts. */
  override get defaultAttribute(): undefined {
    return undefined;
  }

  protected override get takesChildren(): boolean {
    return true;
  }

  protected override get watched(): readonly string[] {
    return ['options', 'selected'];
  }

  private get option(): HTMLOptionElement | undefined {
    const { chosen, children } = this;
    if (chosen !== undefined) return chosen ?? undefined;
    return children.findLast((each) => each.defaultSelected) ?? children.find((each) => !isDisabled(each));
  }

  private get submitted(): string {
    if (this.children.length > 0) return this.option?.value ?? '';
    const options = this.argumentOf('options') as { value: unknown }[] | undefined;
    return String(this.current ?? options?.[this.argumentOf('selected') as number]?.value ?? '');
  }

  add(option: HTMLOptionElement | HTMLOptGroupElement, before?: HTMLElement | number | null): void {
    this.catchUp();
    const next = typeof before === 'number' ? this.children[before] : before;
    if (next) next.before(option);
    else this.host.append(option);
  }

  /** With an index it removes an option, and with none the select. */
  remove(index?: number): void {
    this.catchUp();
    if (index === undefined) Element.prototype.remove.call(this.host);
    else this.children[index]?.remove();
  }

  showPicker(): void {
    (this.node?.control as HTMLSelectElement | undefined)?.showPicker();
  }

  override attributeChanged(name: string): void {
    if (name === 'multiple' && this.flag(name)) this.refuse(name);
    super.attributeChanged(name);
  }

  /** HTML's `size` is a count of rows, and ArkUI's an object. */
  override argumentOf(property: string): unknown {
    const value = super.argumentOf(property);
    if (property !== 'size' || typeof value !== 'number') return value;
    if (value > 1) this.refuse('size');
    return undefined;
  }

  override reset(): void {
    this.take(this.parse('selected', this.host.getAttribute('selected')), 'selected');
    super.reset();
    this.chosen = undefined;
    this.asked = (['value', 'selected'] as const).find((name) => this.host.hasAttribute(name));
    this.update();
    // A two-way binding gets the option that the markup chooses.
    if (this.children.length > 0 && !this.asked && this.signalOf('value').peek()) this.take(this.submitted);
  }

  protected override update(): void {
    for (const [property, value] of [
      ['selected', this.argumentOf('selected')],
      ['value', this.current],
    ] as const) {
      if (value !== undefined && value !== this.last.get(property)) this.asked = property;
      this.last.set(property, value);
    }
    this.readChildren();
    super.update();
  }

  protected judge(): Verdict {
    const { option, children, submitted: value } = this;
    // An empty value is an answer, unless it is that of the first option, which is a prompt.
    const isAnswer = value !== '' || (option && (option !== children[0] || groupOf(option)));
    const required = this.flag('required') && !isAnswer;
    const isLeftOut = children.length > 0 && (!option || isDisabled(option));
    return {
      submits: isLeftOut ? null : value,
      state: value,
      judges: [Object.assign(document.createElement('select'), { required })],
    };
  }

  protected override edited(property: string, value: unknown): void {
    const picked = this.children[(this.node?.control as HTMLSelectElement).selectedIndex];
    if (picked) this.chosen = picked;
    // The node reports an option's text.
    super.edited(property, picked && property === 'value' ? picked.value : value);
  }

  protected override overrides(): Values {
    return { ...super.overrides(), ...(this.signalOf('@choices').value as Values | undefined) };
  }

  /** The browser's `input` comes before the node has the choice, and its `change` stays in the shadow root. */
  protected override connectNode(node: ArkNode): void {
    super.connectNode(node);
    node.control?.addEventListener('input', (event) => event.stopPropagation());
    node.control?.addEventListener('change', () => {
      const { submitted } = this;
      this.send('input');
      this.send('change', submitted);
    });
  }

  protected override paintControl(control: HTMLElement): void {
    super.paintControl(control);
    setAttribute(control, 'autocomplete', this.host.getAttribute('autocomplete') ?? undefined);
    for (const { localName } of this.host.children)
      if (!/^(option|optgroup|script|template)$/.test(localName))
        warnUnsupported(`<${localName}> in <${this.host.localName}>`);
  }

  private catchUp(): void {
    const records = this.observer.takeRecords();
    if (records.length > 0) this.childrenChanged(records);
  }

  private childrenChanged(records: MutationRecord[]): void {
    for (const { attributeName, target } of records) {
      if (attributeName !== 'selected' || target === this.host) continue;
      const option = target as HTMLOptionElement;
      if (option.defaultSelected) [this.chosen, this.asked] = [option, undefined];
      else if (option === this.chosen && !this.asked) this.chosen = undefined;
    }
    this.update();
  }

  private readChildren(): void {
    const known = new Set(this.children);
    const children = (this.children = [...this.host.querySelectorAll('option')]);
    const added = children.findLast((each) => !known.has(each) && each.selected);
    const isGone = this.chosen && !children.includes(this.chosen);
    if (this.asked === 'selected') {
      this.chosen = children[Number(this.last.get('selected'))] ?? null;
      // From here on it is that option, wherever it moves.
      if (this.chosen) this.asked = undefined;
    } else if (this.asked === 'value') {
      const wanted = String(this.last.get('value'));
      if (isGone || this.chosen?.value !== wanted)
        this.chosen =
          children.find(({ value }) => value === wanted) ?? (isGone || this.fellBack ? undefined : null);
    } else if (added || isGone) this.chosen = added;
    this.fellBack = this.asked === 'value' && this.chosen === undefined;

    const { option } = this;
    for (const each of children) if (each.selected !== (each === option)) each.selected = each === option;
    const groups = [...this.host.querySelectorAll('optgroup')];
    const options = children.map((each) => {
      const group = groupOf(each);
      return {
        text: each.label,
        disabled: isDisabled(each),
        hidden: Boolean(each.hidden || group?.hidden),
        group: group ? { index: groups.indexOf(group), label: group.label } : undefined,
      };
    });
    const choices = this.signalOf('@choices');
    const before = choices.peek() as { options: unknown; selected: number } | undefined;
    const listed = JSON.stringify(options);
    // The same list is kept, since a new one closes the menu.
    const kept = before && listed === this.listed ? before.options : options;
    const selected = children.indexOf(option as HTMLOptionElement);
    this.listed = listed;
    if (children.length === 0) choices.value = undefined;
    else if (kept !== before?.options || selected !== before?.selected)
      choices.value = { options: kept, selected, label: undefined };
  }
}
