import type { Values } from '../node/attribute.ts';
import type { CaptionContent } from './captions.ts';
import { CheckBridge } from './check-bridge.ts';
import type { Verdict } from './field-bridge.ts';
import type { NodeBridge } from './node-bridge.ts';

const scopes = /* @__PURE__ */ new WeakMap<Node, number>();
let scopeCount = 0;
const groups = /* @__PURE__ */ new Map<string, Set<RadioBridge>>();
/** The radio that has just lost its mark to another. */
let displaced: RadioBridge | undefined;

/** Radios of one name are a group within their form, or with no form, within their document or shadow root. */
export class RadioBridge extends CheckBridge {
  private key: string | undefined;
  /** What the others of the group last knew of this one. */
  private told = '';

  protected override get watched(): readonly string[] {
    return [...super.watched, 'group'];
  }

  private get members(): RadioBridge[] {
    return [...(groups.get(this.key ?? '') ?? [this])];
  }

  override connected(parent: NodeBridge | undefined): void {
    this.update();
    super.connected(parent);
  }

  override removed(): void {
    super.removed();
    this.update();
  }

  protected override update(): void {
    const left = this.join();
    const state = `${this.key} ${this.checked} ${this.flag('required')}`;
    const isNews = state !== this.told;
    this.told = state;
    for (const other of isNews ? [...left, ...this.members] : []) {
      if (other === this) continue;
      if (this.checked && other.checked && other.key === this.key) other.giveWay();
      else other.update();
    }
    super.update();
  }

  protected override judge(): Verdict {
    const { members } = this;
    const judge = Object.assign(document.createElement('input'), {
      type: 'radio',
      name: 'group',
      required: members.some((member) => member.flag('required')),
      checked: members.some((member) => member.checked),
    });
    return { ...super.judge(), judges: [judge] };
  }

  protected override afterClick(): boolean {
    return true;
  }

  protected override beforeClick(): () => void {
    const chosen = this.members.find((member) => member.checked);
    displaced = chosen;
    return () => (chosen ? chosen.take(true) : this.take(false));
  }

  protected override switchedWithoutClick(): void {
    if (this.checked) return this.announce();
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the one that takes the mark reports next
    displaced = this;
    queueMicrotask(() => (displaced = undefined));
  }

  protected override edited(property: string, value: unknown): void {
    // Its node hears of a change from code a frame later.
    if (property !== this.holds || value !== this.checked) super.edited(property, value);
  }

  protected override announce(): void {
    const loser = displaced;
    displaced = undefined;
    // ArkUI tells the one that loses too. It does not bubble, so a form hears of one change, as in HTML.
    if (loser?.key === this.key && loser !== this)
      loser?.host.dispatchEvent(new CustomEvent('change', { detail: false }));
    for (const member of this.members) member.touch();
    super.announce();
  }

  /** The browser's message is about the group, and would be repeated under each. */
  protected override captionContent(): CaptionContent {
    return { ...super.captionContent(), error: this.host.getAttribute('error-text') ?? '' };
  }

  protected override overrides(): Values {
    return { ...super.overrides(), group: this.signalOf('@group').value };
  }

  private giveWay(): void {
    const { dirty } = this;
    this.take(false);
    this.dirty = dirty;
  }

  /** Returns the members of the group that it has left, if any. */
  private join(): RadioBridge[] {
    const { host } = this;
    const name = (this.argumentOf('group') as string | undefined) || host.getAttribute('name');
    const scope = this.internals.form ?? host.getRootNode();
    if (!scopes.has(scope)) scopes.set(scope, ++scopeCount);
    const key = name && host.isConnected ? `${scopes.get(scope)} ${name}` : undefined;
    if (key === this.key) return [];
    const old = groups.get(this.key ?? '');
    old?.delete(this);
    if (old?.size === 0) groups.delete(this.key as string);
    if (key) groups.set(key, (groups.get(key) ?? new Set<RadioBridge>()).add(this));
    this.signalOf('@group').value = this.key = key;
    return [...(old ?? [])];
  }
}
