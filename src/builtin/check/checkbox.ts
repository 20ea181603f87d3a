import { attribute, CONTENT, css, event, type PropsOf } from '../../node/attribute.ts';
import { inEffect, sinceApi } from '../../node/initial.ts';
import { theme } from '../../node/stylesheet.ts';
import type { Reactive } from '../../state/live.ts';
import { Color, parseColor } from '../../values/color.ts';
import { CheckBoxShape, SelectStatus } from '../../values/enums/controls.ts';
import { parsePixels } from '../../values/length.ts';
import { parseBoolean, parseText } from '../../values/parse.ts';
import { enumOf, fromFields } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type OptionsOf } from '../define.ts';
import {
  contentAttributes,
  type CommonConfiguration,
  type ContentAttributes,
  type OwnConfiguration,
} from '../shared/content-modifier.ts';
import { CHECK_CSS, CHECK_INITIALS, checkLayout, CheckNode } from './check-node.ts';

export interface CheckboxGroupResult {
  /** The names of the boxes that are selected. */
  name: string[];
  status: SelectStatus;
}

const parseMark = fromFields(
  { strokeColor: parseColor, size: parsePixels, strokeWidth: parsePixels },
  ({ strokeColor, size, strokeWidth }) => ({
    '--mark': strokeColor,
    '--reach': size,
    '--stroke': strokeWidth,
  }),
);

const USUAL_SHAPE = sinceApi(11, CheckBoxShape.CIRCLE, CheckBoxShape.ROUNDED_SQUARE);

const groupOptions = {
  /** Ties boxes to the CheckboxGroup of the same name. */
  group: attribute(parseText, ''),
};

const options = {
  ...groupOptions,
  /** What its CheckboxGroup calls it. */
  name: attribute(parseText, ''),
};

const colours = {
  /** The colour when it is selected. */
  selectedColor: attribute(parseColor, theme.brand, css('--on')),
  /** The colour of the outline when it is not. */
  unselectedColor: attribute(parseColor, theme.hint, css('--off')),
  /** The colour, size and thickness of the tick. */
  mark: attribute(parseMark, { strokeColor: Color.White }, CONTENT),
};

export interface CheckBoxConfiguration extends CommonConfiguration<CheckBoxConfiguration> {
  readonly name: string;
  readonly selected: boolean;
  triggerChange(selected: boolean): void;
}

const attributes = {
  ...(contentAttributes as ContentAttributes<CheckBoxConfiguration>),
  ...colours,
  /** Whether it is selected. It takes `$$`. */
  select: attribute(parseBoolean, false, CONTENT),
  /** Round or square. */
  shape: attribute(
    enumOf(CheckBoxShape),
    (node: { readonly groupShape?: CheckBoxShape }) => node.groupShape ?? USUAL_SHAPE(),
    CONTENT,
  ),
  /** It was switched, by the user or from code. */
  onChange: event<(selected: boolean) => void>(),
};

export interface CheckBoxGroupConfiguration extends CommonConfiguration<CheckBoxGroupConfiguration> {
  readonly name: string;
  readonly status: SelectStatus;
  triggerChange(selected: boolean): void;
}

const groupAttributes = {
  ...(contentAttributes as ContentAttributes<CheckBoxGroupConfiguration>),
  ...colours,
  /** Selects, or clears, every box of the group. It takes `$$`. */
  selectAll: attribute(parseBoolean, false),
  /** The shape of this box, and of those in the group that set none. */
  checkboxShape: attribute(enumOf(CheckBoxShape), USUAL_SHAPE, CONTENT),
  /** A box of the group was switched. */
  onChange: event<(result: CheckboxGroupResult) => void>(),
};

const lookOf = (shape: CheckBoxShape): string => (shape === CheckBoxShape.ROUNDED_SQUARE ? 'square' : '');

class CheckboxNode extends CheckNode<PropsOf<typeof options & typeof attributes>> {
  protected readonly ariaRole = 'checkbox';
  private reported: boolean | undefined;

  get state(): boolean {
    return this.props.select ?? false;
  }

  get configuration(): OwnConfiguration<CheckBoxConfiguration> {
    return {
      name: this.props.name ?? '',
      selected: this.state,
      triggerChange: (selected) => this.choose(selected),
    };
  }

  get groupShape(): CheckBoxShape | undefined {
    return this.leader?.props.checkboxShape;
  }

  private get leader(): GroupNode | undefined {
    return this.members.find((member) => member instanceof GroupNode);
  }

  protected get look(): string {
    return lookOf(inEffect(this).shape);
  }

  protected get colours(): Record<string, string | undefined> | undefined {
    return this.props.mark;
  }

  protected activate(): void {
    this.choose(!this.state);
  }

  private choose(selected: boolean): void {
    if (selected === this.state) return;
    this.switchTo(selected);
    this.leader?.boxesChanged();
  }

  switchTo(selected: boolean): void {
    if (selected === this.state) return;
    this.reported = selected;
    this.commit('select', selected);
    this.emit('onChange', selected);
  }

  protected override propChanged(name: string): void {
    super.propChanged(name);
    if (name === 'group' && this.leader?.props.selectAll) this.props.select = true;
    this.leader?.invalidateContent();
    // The value that it was created with is no change.
    if (name !== 'select' || this.reported === undefined || this.reported === this.state) return;
    this.emit('onChange', (this.reported = this.state));
    this.leader?.boxesChanged();
  }

  override paintContent(element: HTMLElement): void {
    this.reported = this.state;
    super.paintContent(element);
  }
}

class GroupNode extends CheckNode<PropsOf<typeof groupAttributes>> {
  protected readonly ariaRole = 'checkbox';
  private following = false;

  private get boxes(): CheckboxNode[] {
    return this.members.filter((member) => member instanceof CheckboxNode);
  }

  protected get state(): boolean | 'mixed' {
    const states = new Set(this.boxes.map((box) => box.state));
    return states.size > 1 ? 'mixed' : states.has(true);
  }

  protected get look(): string {
    return lookOf(inEffect(this).checkboxShape);
  }

  protected get colours(): Record<string, string | undefined> | undefined {
    return this.props.mark;
  }

  protected activate(): void {
    this.switchAll(this.state !== true);
  }

  get configuration(): OwnConfiguration<CheckBoxGroupConfiguration> {
    return {
      name: this.props.group ?? '',
      status: this.status,
      triggerChange: (selected) => this.switchAll(selected),
    };
  }

  private get status(): SelectStatus {
    const { state } = this;
    return state === 'mixed' ? SelectStatus.Part : state ? SelectStatus.All : SelectStatus.None;
  }

  private switchAll(selected: boolean): void {
    if (this.state === selected || this.boxes.length === 0) return;
    for (const box of this.boxes) box.switchTo(selected);
    this.boxesChanged();
  }

  boxesChanged(): void {
    const { state } = this;
    this.following = true;
    this.commit('selectAll', state === true);
    this.following = false;
    const name = this.boxes.filter((box) => box.state).map((box) => box.props.name ?? '');
    this.emit('onChange', { name, status: this.status });
  }

  protected override propChanged(name: string): void {
    super.propChanged(name);
    if (name === 'selectAll' && !this.following) this.switchAll(this.props.selectAll ?? false);
  }
}

export interface CheckboxAttribute extends ComponentMethods<typeof attributes, CheckboxAttribute> {}
export interface CheckboxGroupAttribute extends ComponentMethods<
  typeof groupAttributes,
  CheckboxGroupAttribute
> {}

/** A box that is selected or not. Name it with `accessibilityText`. */
export const Checkbox = defineComponent<(value?: Reactive<OptionsOf<typeof options>>) => CheckboxAttribute>({
  name: 'Checkbox',
  options,
  attributes,
  initials: CHECK_INITIALS,
  layout: checkLayout,
  node: CheckboxNode,
  selectedBy: 'select',
  css: CHECK_CSS,
});

/** A box that shows, and sets, the state of all the Checkboxes of its group. */
export const CheckboxGroup = defineComponent<
  (value?: Reactive<OptionsOf<typeof groupOptions>>) => CheckboxGroupAttribute
>({
  name: 'CheckboxGroup',
  options: groupOptions,
  attributes: groupAttributes,
  initials: CHECK_INITIALS,
  layout: checkLayout,
  node: GroupNode,
  css: CHECK_CSS,
});
