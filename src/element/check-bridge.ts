import { effect, untracked } from '@preact/signals-core';
import type { Values } from '../node/attribute.ts';
import { atFrameStart, inDraw } from '../node/frame.ts';
import type { ArkNode } from '../node/node.ts';
import type { TreeNode } from '../node/tree.ts';
import { read } from '../state/live.ts';
import { ToggleType } from '../values/enums/controls.ts';
import { afterDispatch } from './activation.ts';
import type { CaptionContent } from './captions.ts';
import { BRIDGE, type BridgedElement } from './element.ts';
import { FieldBridge, type FieldMembers, type Verdict } from './field-bridge.ts';
import { isOn, type ControlDescription } from './form-bridge.ts';

export interface CheckMembers extends FieldMembers {
  defaultChecked: boolean;
}

/** A control that is on or off. `checked` says which, `value` is what it submits, and its children are its label. */
export class CheckBridge extends FieldBridge {
  static override observes = ['checked'];
  static override exposes = ['checked', 'defaultChecked', 'value'];

  /** A click is on its way, and may yet be cancelled. */
  private clicking = false;

  constructor(host: HTMLElement, description: ControlDescription) {
    super(host, description);
    host.addEventListener('click', (event) => this.clicked(event), true);
  }

  get checked(): boolean {
    return Boolean(this.current);
  }

  set checked(value: unknown) {
    this.write(this.holds, value ?? undefined);
  }

  get defaultChecked(): boolean {
    return this.flag('checked');
  }

  set defaultChecked(value: unknown) {
    this.host.toggleAttribute('checked', isOn(value));
  }

  get value(): unknown {
    return this.signalOf('value').peek() ?? 'on';
  }

  set value(value: unknown) {
    this.write('value', value ?? undefined);
  }

  override get defaultAttribute(): string {
    return 'checked';
  }

  protected override get takesChildren(): boolean {
    return true;
  }

  protected override get blank(): boolean {
    return false;
  }

  protected override get watched(): readonly string[] {
    return ['value'];
  }

  protected override get submitsOnEnter(): boolean {
    return this.node?.control?.matches('[role=checkbox],[role=radio]') === true;
  }

  /** A toggle that is a button shows its children inside itself. */
  private get isButton(): boolean {
    return this.description.properties.has('type') && this.argumentOf('type') === ToggleType.Button;
  }

  protected judge(): Verdict {
    const { checked } = this;
    const judge = Object.assign(document.createElement('input'), {
      type: 'checkbox',
      required: this.flag('required'),
      checked,
    });
    return { submits: checked ? String(read(this.value)) : null, state: String(checked), judges: [judge] };
  }

  /** What a click makes of the state. */
  protected afterClick(): boolean {
    return !this.checked;
  }

  /** Called before a click has any effect. Returns the way to undo it. */
  protected beforeClick(): () => void {
    const { checked } = this;
    return () => this.take(checked);
  }

  protected announce(): void {
    const { checked } = this;
    this.touch();
    this.send('input');
    this.send('change', checked);
  }

  /** It sends its own, once the click is over. */
  protected override reportsChange(): boolean {
    return false;
  }

  protected override edited(property: string, value: unknown): void {
    if (property !== this.holds) return super.edited(property, value);
    this.take(value);
    if (!this.clicking) this.switchedWithoutClick();
  }

  /** By an arrow key, or by the box that leads its group. */
  protected switchedWithoutClick(): void {
    this.announce();
  }

  protected override overrides(): Values {
    const named = 'name' in this.description.type.options;
    return { ...super.overrides(), ...(named ? { name: this.signalOf('@name').value } : undefined) };
  }

  protected override createTree(): TreeNode {
    return untracked(() => this.isButton) ? super.createTree() : this.description.type.create(null);
  }

  protected override connectNode(node: ArkNode): void {
    super.connectNode(node);
    // A box that joins a group which is all selected starts so.
    if (node.isSelected && !this.checked) this.take(true);
    const observer = new MutationObserver(() => inDraw(this.paint));
    observer.observe(this.host, { childList: true, characterData: true, subtree: true });
    node.onDispose(() => observer.disconnect());
    const wasButton = this.lightChildren !== undefined;
    const rebuild = (): void => {
      if (node.disposed || this.isButton === wasButton) return;
      this.removed();
      for (const element of [this.host, ...this.host.children] as Partial<BridgedElement>[])
        element[BRIDGE]?.connected((element.parentNode as Partial<BridgedElement> | null)?.[BRIDGE]);
    };
    node.onDispose(effect(() => void (this.isButton !== wasButton && atFrameStart(rebuild))));
  }

  protected override captionContent(): CaptionContent {
    const content = super.captionContent();
    const children = [...this.host.childNodes].filter(
      (child): child is Element | Text =>
        child.nodeType === Node.ELEMENT_NODE || child.nodeType === Node.TEXT_NODE,
    );
    const hasLabel = !this.lightChildren && (this.host.firstElementChild || this.host.textContent.trim());
    return { ...content, label: hasLabel ? children : content.label, beside: true };
  }

  protected override textOfLabel(label: Element): string {
    const isOwn = label.getRootNode() === this.host.shadowRoot && label.firstElementChild;
    return isOwn ? this.host.textContent : super.textOfLabel(label);
  }

  protected override labelClicked(): void {
    if (this.node?.isEnabled === false) return;
    super.labelClicked();
    this.host.click();
  }

  /** As in HTML, listeners of the click see the new state and may undo it. `input` and `change` follow. */
  private clicked(event: Event): void {
    const path = event.composedPath();
    // From a label, or from click().
    const isDirect = path[0] === this.host;
    if (this.clicking || !(isDirect || path.includes(this.node?.control as EventTarget))) return;
    const isOff = this.argumentOf('enabled') === false || this.node?.parentNode?.isEnabled === false;
    if (isOff || this.host.matches(':disabled')) return;
    const was = this.checked;
    const undo = this.beforeClick();
    // Code may have set the value since the last frame, and the node switches what it has.
    this.node?.store(this.holds, was);
    this.clicking = true;
    if (isDirect) this.take(this.afterClick());
    afterDispatch(event, () => {
      this.clicking = false;
      if (event.defaultPrevented) undo();
      else if (this.checked !== was) this.announce();
    });
  }
}

/** Adds the third look, for a box that stands for others of which some are selected. */
export class CheckboxBridge extends CheckBridge {
  static override exposes = [...CheckBridge.exposes, 'indeterminate'];

  get indeterminate(): boolean {
    return this.signalOf('@mixed').peek() === true;
  }

  set indeterminate(value: unknown) {
    this.signalOf('@mixed').value = isOn(value);
  }

  protected override beforeClick(): () => void {
    const [undo, was] = [super.beforeClick(), this.indeterminate];
    this.indeterminate = false;
    return () => {
      undo();
      this.indeterminate = was;
    };
  }

  protected override overrides(): Values {
    return { ...super.overrides(), mixed: this.signalOf('@mixed').value };
  }
}
