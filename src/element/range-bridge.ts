import type { ArkNode } from '../node/node.ts';
import { FieldBridge, type FieldMembers, type Verdict } from './field-bridge.ts';

export type RangeMembers = FieldMembers &
  Pick<HTMLInputElement, 'defaultValue' | 'valueAsNumber' | 'stepUp' | 'stepDown'>;

/** How many steps stand in for `step="any"`. */
const FINEST = 10_000;

/** A number between two others. */
abstract class RangeBridge extends FieldBridge {
  static override observes = ['value', 'list'];
  static override exposes = ['value', 'defaultValue', 'valueAsNumber', 'stepUp', 'stepDown'];

  protected abstract get range(): { min: number; max: number; step: number };

  get value(): number {
    return this.input().valueAsNumber;
  }

  set value(value: unknown) {
    this.write(this.holds, value ?? undefined);
  }

  get valueAsNumber(): number {
    return this.value;
  }

  set valueAsNumber(value: number) {
    this.value = value;
  }

  get defaultValue(): string {
    return this.host.getAttribute('value') ?? '';
  }

  set defaultValue(text: string) {
    this.setAttribute('value', text);
  }

  stepUp(count = 1): void {
    const input = this.input();
    input.stepUp(count);
    this.take(input.valueAsNumber);
  }

  stepDown(count = 1): void {
    this.stepUp(-count);
  }

  override attributeChanged(name: string): void {
    if (name === 'list' && this.host.hasAttribute(name)) this.refuse(name);
    super.attributeChanged(name);
  }

  protected numberOf(property: string, otherwise: number): number {
    const value = Number(this.argumentOf(property));
    return Number.isFinite(value) ? value : otherwise;
  }

  protected judge(): Verdict {
    const { value } = this.input();
    return { submits: value, state: value, judges: [] };
  }

  /** A native range keeps the value within its ends, and on a step. */
  private input(): HTMLInputElement {
    const { range } = this;
    return Object.assign(document.createElement('input'), { type: 'range' }, range, {
      value: this.current ?? range.min,
    });
  }
}

export class SliderBridge extends RangeBridge {
  protected override get watched(): readonly string[] {
    return ['min', 'max', 'step'];
  }

  protected override get submitsOnEnter(): boolean {
    return true;
  }

  protected get range(): { min: number; max: number; step: number } {
    const [min, max] = this.ends;
    const step = this.numberOf('step', 1);
    return { min, max, step: step > 0 && step <= max - min ? step : 1 };
  }

  private get ends(): [number, number] {
    const [min, max] = [this.numberOf('min', 0), this.numberOf('max', 100)];
    return min < max ? [min, max] : [0, 100];
  }

  override argumentOf(property: string): unknown {
    const value = super.argumentOf(property);
    return property === 'step' && value === 'any' ? (this.ends[1] - this.ends[0]) / FINEST : value;
  }

  /** Each phase of a drag is one, and only the user drags. */
  protected override reportsChange(): boolean {
    return true;
  }
}

export class RatingBridge extends RangeBridge {
  protected override get watched(): readonly string[] {
    return ['stars', 'stepSize'];
  }

  protected get range(): { min: number; max: number; step: number } {
    const [max, step] = [Math.trunc(this.numberOf('stars', 5)) || 5, this.numberOf('stepSize', 0.5)];
    return { min: 0, max, step: step >= 0.1 && step <= max ? step : 0.5 };
  }

  /** No stars is no answer. */
  protected override judge(): Verdict {
    const required = this.flag('required') && this.value === 0;
    return { ...super.judge(), judges: [Object.assign(document.createElement('input'), { required })] };
  }

  protected override edited(property: string, value: unknown): void {
    super.edited(property, value);
    if (property === this.holds) this.send('input');
  }

  /** The input inside hears only the keys, so the element sends its own event for both them and the pointer. */
  protected override connectNode(node: ArkNode): void {
    super.connectNode(node);
    node.control?.addEventListener('input', (event) => event.stopPropagation());
  }
}
