import type { LayoutAlgorithm } from '../../layout/box.ts';
import { fill, hug, X, Y } from '../../layout/constraint.ts';
import { attribute, CONTENT, event, shorthand, storedAs, type PropsOf } from '../../node/attribute.ts';
import { inEffect, UNSET } from '../../node/initial.ts';
import { theme } from '../../node/stylesheet.ts';
import type { Reactive } from '../../state/live.ts';
import { parseColor, type CssColor } from '../../values/color.ts';
import { CancelButtonStyle, EnterKeyType, SearchType } from '../../values/enums/controls.ts';
import { parseNonNegativeVp } from '../../values/length.ts';
import { cssString, parseText } from '../../values/parse.ts';
import { parsePicture } from '../../values/picture.ts';
import { enumOf, fromFields, only, orElse, several } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type OptionsOf } from '../define.ts';
import { parseFont } from '../text/font-attributes.ts';
import { editableAttributes, editableOptions, TextInputController } from './attributes.ts';
import { editableCss, EditableNode, FIELD_INITIALS, type Field } from './editable-node.ts';
import { kindOfInput, type FieldKind } from './kinds.ts';

export class SearchController extends TextInputController {}

interface Icon {
  readonly size?: number;
  readonly color?: CssColor;
  readonly url?: string;
}

const parseIcon = fromFields(
  { size: parseNonNegativeVp, color: parseColor, src: parsePicture },
  ({ size, color, src }): Icon => ({ size, color, url: src }),
);

const parseCancel = fromFields(
  { style: orElse(enumOf(CancelButtonStyle), CancelButtonStyle.INPUT), icon: parseIcon },
  ({ style, icon }) => ({ style, ...icon }),
);

const parseSubmit = several(
  [
    parseText,
    fromFields({
      fontSize: orElse(parseNonNegativeVp, 14),
      fontColor: parseColor,
      autoDisable: only<boolean>(false),
    }),
  ],
  (label, { fontSize, fontColor }) => ({ label, size: fontSize, color: fontColor }),
);

const { text, ...fieldOptions } = editableOptions;

const options = {
  ...fieldOptions,
  /** The text. It takes `$$`. */
  value: storedAs('text', text),
  /** A picture in place of the magnifying glass. */
  icon: attribute(parsePicture, UNSET, CONTENT),
};

const own = {
  /** What may be typed, and which keyboard opens. */
  type: attribute(enumOf(SearchType), SearchType.NORMAL, CONTENT),
  /** The text's size, weight, family and style. */
  textFont: shorthand(parseFont),
  /** The icon at the start. */
  searchIcon: attribute(parseIcon, { size: 16 }, CONTENT),
  /** The button that clears the text, and when it shows. */
  cancelButton: attribute(parseCancel, { style: CancelButtonStyle.INPUT }, CONTENT),
  /** A button at the end that submits. */
  searchButton: attribute(parseSubmit, '', CONTENT),
  /** Enter, or the search button, was pressed. */
  onSubmit: event<(value: string) => void>(),
};

const { onSubmit: _onSubmit, ...fieldAttributes } = editableAttributes;
const attributes = { ...fieldAttributes, ...own };

const ICONS_WIDTH = 72;

const searchLayout: LayoutAlgorithm = {
  measure(box, limits) {
    const { countedWidth } = box.host as SearchNode;
    const width = countedWidth
      ? hug(limits[X], countedWidth + ICONS_WIDTH)
      : fill(limits[X], limits[X].percentRef);
    box.setSize(width, hug(limits[Y], 40));
  },
};

function paintIcon({ style, dataset }: HTMLElement, { size = 16, color, url }: Icon): void {
  style.setProperty('--size', `${size}px`);
  style.color = color ?? '';
  style.setProperty('--picture', url ? `url(${cssString(url)})` : '');
  dataset.icon = url ? (color ? 'tinted' : 'picture') : 'drawn';
}

class SearchNode extends EditableNode<PropsOf<Pick<typeof options, 'icon'> & Omit<typeof own, 'onSubmit'>>> {
  protected get kind(): FieldKind {
    return { mode: 'search', ...kindOfInput(this.props.type) };
  }

  protected createField(): Field {
    return Object.assign(document.createElement('input'), { role: 'searchbox' });
  }

  protected override submit(): void {
    // Its handler takes other arguments than that of the fields that it extends.
    this.dispatch('onSubmit', [this.props.text ?? '']);
  }

  override createElement(): HTMLElement {
    const element = super.createElement();
    const field = this.field as Field;
    const [clear, submit] = [0, 1].map(() =>
      Object.assign(document.createElement('button'), { type: 'button' }),
    );
    clear.ariaLabel = 'Clear';
    clear.addEventListener('click', () => {
      if (field.readOnly || field.disabled) return;
      field.value = '';
      field.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
      field.focus();
    });
    submit.addEventListener('click', () => this.submit());
    element.prepend(document.createElement('i'));
    element.append(clear, submit);
    return element;
  }

  override paintContent(element: HTMLElement): void {
    const { icon, text: typed } = this.props;
    const { searchIcon, cancelButton, searchButton } = inEffect(this);
    const [glass, field, clear, submit] = element.children as Iterable<HTMLElement>;
    const showing = cancelButton.style;
    super.paintContent(element);
    element.style.padding = field.style.padding;
    field.style.padding = '';

    paintIcon(glass, { ...searchIcon, url: searchIcon.url ?? icon });
    paintIcon(clear, cancelButton);
    clear.hidden = showing === CancelButtonStyle.INVISIBLE || (showing === CancelButtonStyle.INPUT && !typed);
    submit.hidden = !searchButton.label;
    submit.textContent = searchButton.label ?? '';
    submit.style.cssText = `font-size:${searchButton.size}px;color:${searchButton.color ?? theme.brand}`;
  }
}

const CSS = `${editableCss('.ark-search')}
.ark-search{display:flex}
.ark-search .ark-field{position:static;flex:1;min-width:0}
.ark-search button{all:unset;padding:0 14px;border-radius:20px;font-weight:500;cursor:pointer;outline:revert}
.ark-search [hidden]{display:none}
.ark-search ::-webkit-search-cancel-button{display:none}
.ark-search [data-icon]{position:relative;flex:none;width:calc(var(--size) + 20px);padding:0;color:${theme.hint}}
.ark-search [data-icon]::before,.ark-search [data-icon=drawn]::after{content:"";position:absolute;inset:0;margin:auto;box-sizing:border-box;
  width:var(--size);height:var(--size)}
.ark-search [data-icon=picture]::before{background:var(--picture) center/contain no-repeat}
.ark-search [data-icon=tinted]::before{background:currentcolor;mask:var(--picture) center/contain no-repeat}
.ark-search i[data-icon=drawn]::before{border:1.7px solid;border-radius:50%;scale:.85;translate:0 -6%}
.ark-search i[data-icon=drawn]::after{width:calc(var(--size)*.35);height:1.5px;background:currentcolor;rotate:45deg;translate:calc(var(--size)*.4) calc(var(--size)*.34)}
.ark-search button[data-icon=drawn]::before,.ark-search button[data-icon=drawn]::after{height:1.5px;background:currentcolor;rotate:45deg}
.ark-search button[data-icon=drawn]::after{rotate:-45deg}`;

export interface SearchAttribute extends ComponentMethods<typeof attributes, SearchAttribute> {}

/** A field for a search, with an icon, a button that clears it and one that submits. */
export const Search = defineComponent<(value?: Reactive<OptionsOf<typeof options>>) => SearchAttribute>({
  name: 'Search',
  options,
  attributes,
  initials: { ...FIELD_INITIALS, padding: 0, enterKeyType: EnterKeyType.Search },
  layout: searchLayout,
  node: SearchNode,
  css: CSS,
});
