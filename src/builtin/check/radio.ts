import { attribute, CONTENT, event, type PropsOf } from '../../node/attribute.ts';
import { inDraw } from '../../node/frame.ts';
import { inEffect, sinceApi, UNSET } from '../../node/initial.ts';
import { setAttribute } from '../../node/input/semantics.ts';
import type { Reactive } from '../../state/live.ts';
import { parseColor } from '../../values/color.ts';
import { RadioIndicatorType } from '../../values/enums/controls.ts';
import { parseBoolean, parseText } from '../../values/parse.ts';
import { fromFields, partOfEnum } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type OptionsOf } from '../define.ts';
import {
  contentAttributes,
  type CommonConfiguration,
  type ContentAttributes,
  type OwnConfiguration,
} from '../shared/content-modifier.ts';
import { CHECK_CSS, CHECK_INITIALS, checkLayout, CheckNode } from './check-node.ts';

const parseStyle = fromFields(
  { checkedBackgroundColor: parseColor, uncheckedBorderColor: parseColor, indicatorColor: parseColor },
  (style) => ({
    '--on': style.checkedBackgroundColor,
    '--off': style.uncheckedBorderColor,
    '--mark': style.indicatorColor,
  }),
);

const options = {
  /** What this choice stands for. */
  value: attribute(parseText, ''),
  /** Of the radios with one group name, one is checked. */
  group: attribute(parseText, ''),
  /** A tick or a dot. */
  indicatorType: attribute(
    partOfEnum('RadioIndicatorType', RadioIndicatorType, { CUSTOM: 'DOT' }),
    sinceApi(12, RadioIndicatorType.TICK, RadioIndicatorType.DOT),
    CONTENT,
  ),
};

export interface RadioConfiguration extends CommonConfiguration<RadioConfiguration> {
  readonly value: string;
  readonly checked: boolean;
  triggerChange(checked: boolean): void;
}

const attributes = {
  ...(contentAttributes as ContentAttributes<RadioConfiguration>),
  /** Whether it is the chosen one. It takes `$$`. */
  checked: attribute(parseBoolean, false, CONTENT),
  /** Its colours. */
  radioStyle: attribute(parseStyle, UNSET, CONTENT),
  /** It was checked, or another of its group was. */
  onChange: event<(isChecked: boolean) => void>(),
};

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };

class RadioNode extends CheckNode<PropsOf<typeof options & typeof attributes>> {
  protected readonly ariaRole = 'radio';
  private reported: boolean | undefined;

  protected get state(): boolean {
    return this.props.checked ?? false;
  }

  protected get look(): string {
    return inEffect(this).indicatorType === RadioIndicatorType.TICK ? '' : 'dot';
  }

  protected get colours(): Record<string, string | undefined> | undefined {
    return this.props.radioStyle;
  }

  private get choices(): RadioNode[] {
    return (this.members as RadioNode[]).filter((radio) => radio.element?.isConnected && radio.isEnabled);
  }

  get configuration(): OwnConfiguration<RadioConfiguration> {
    return {
      value: this.props.value ?? '',
      checked: this.state,
      triggerChange: (checked) => this.switchTo(checked),
    };
  }

  protected activate(): void {
    this.switchTo(true);
  }

  private switchTo(checked: boolean): void {
    if (checked === this.state) return;
    this.reported = checked;
    this.commit('checked', checked);
    this.emit('onChange', checked);
  }

  protected override propChanged(name: string): void {
    super.propChanged(name);
    if (name !== 'checked' && name !== 'group') return;
    for (const other of this.members as RadioNode[]) {
      if (other !== this && this.state) other.switchTo(false);
      other.invalidateContent();
    }
    // The value that it was created with is no change.
    if (this.reported !== undefined && this.reported !== this.state)
      this.emit('onChange', (this.reported = this.state));
  }

  override createElement(): HTMLElement {
    const element = super.createElement();
    element.addEventListener('keydown', (event) => {
      const { choices } = this;
      const next =
        STEPS[event.key] && choices.at((choices.indexOf(this) + STEPS[event.key]) % choices.length);
      if (!next) return;
      event.preventDefault();
      next.element?.focus();
      next.activate();
    });
    return element;
  }

  override paintContent(element: HTMLElement): void {
    this.reported = this.state;
    super.paintContent(element);
    // A group is one stop for the Tab key, and the arrow keys move within it.
    inDraw(() => {
      const { choices, props } = this;
      if (props.focusable !== undefined || props.tabIndex !== undefined) return;
      setAttribute(
        element,
        'tabindex',
        (choices.find((radio) => radio.state) ?? choices[0] ?? this) === this ? undefined : -1,
      );
    });
  }
}

export interface RadioAttribute extends ComponentMethods<typeof attributes, RadioAttribute> {}

/** One choice of a group. Name it with `accessibilityText`. */
export const Radio = defineComponent<(value: Reactive<OptionsOf<typeof options>>) => RadioAttribute>({
  name: 'Radio',
  options,
  attributes,
  initials: CHECK_INITIALS,
  layout: checkLayout,
  node: RadioNode,
  selectedBy: 'checked',
  css: CHECK_CSS,
});
