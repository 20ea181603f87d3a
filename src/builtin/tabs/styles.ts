import type { CustomBuilder } from '../../node/slot.ts';
import type { ColorInput } from '../../values/color.ts';
import type { EdgesOf } from '../../values/edges.ts';
import type { VerticalAlign } from '../../values/enums/layout.ts';
import type { TextHeightAdaptivePolicy, TextOverflow } from '../../values/enums/text.ts';
import type { Length } from '../../values/length.ts';
import { warnUnknownFields } from '../../values/parse.ts';
import { warnUnsupported } from '../../values/report.ts';
import { isResource, type ResourceStr } from '../../values/resource.ts';
import type { Font } from '../text/font-attributes.ts';

export enum SelectedMode {
  INDICATOR = 0,
  BOARD = 1,
}

export enum LayoutMode {
  AUTO = 0,
  VERTICAL = 1,
  HORIZONTAL = 2,
}

interface StateColors {
  selectedColor?: ColorInput;
  unselectedColor?: ColorInput;
}

export interface TabLabelStyle extends StateColors {
  overflow?: TextOverflow;
  maxLines?: number;
  minFontSize?: Length;
  maxFontSize?: Length;
  heightAdaptivePolicy?: TextHeightAdaptivePolicy;
  font?: Font;
}

export interface TabIndicatorStyle {
  color?: ColorInput;
  height?: Length;
  /** As wide as the label by default. */
  width?: Length;
  borderRadius?: Length;
  marginTop?: Length;
}

/** One tab, as the app described it. */
export interface TabLook {
  kind: 'sub' | 'bottom' | 'plain' | 'custom';
  builder?: CustomBuilder;
  text?: ResourceStr;
  icon?: ResourceStr;
  id?: string;
  padding?: Length | EdgesOf<Length>;
  label?: TabLabelStyle;
  indicator?: TabIndicatorStyle;
  selectedMode?: SelectedMode;
  board?: { borderRadius?: Length };
  layoutMode?: LayoutMode;
  verticalAlign?: VerticalAlign;
  iconColors?: StateColors;
}

const LOOK = /* @__PURE__ */ Symbol('look');

const isText = (value: unknown): value is ResourceStr => typeof value !== 'object' || isResource(value);

function textOnly(value: ResourceStr, api: string): ResourceStr | undefined {
  if (isText(value)) return value;
  warnUnsupported(`${api} that is not a string or a resource`);
  return undefined;
}

class TabBarStyle {
  /** @internal */
  readonly [LOOK]: TabLook;

  constructor(look: TabLook) {
    this[LOOK] = look;
  }

  protected with(values: Partial<TabLook>): this {
    Object.assign(this[LOOK], values);
    return this;
  }

  labelStyle(label: TabLabelStyle): this {
    return this.with({ label });
  }

  padding(padding: Length | EdgesOf<Length>): this {
    return this.with({ padding });
  }

  id(id: string): this {
    return this.with({ id });
  }
}

/** A label with a line under it, or a board behind it, while it is selected. */
export class SubTabBarStyle extends TabBarStyle {
  constructor(content: ResourceStr) {
    super({ kind: 'sub', text: textOnly(content, 'Content of SubTabBarStyle') });
  }

  static of(content: ResourceStr): SubTabBarStyle {
    return new SubTabBarStyle(content);
  }

  indicator(indicator: TabIndicatorStyle): this {
    const known = ['color', 'height', 'width', 'borderRadius', 'marginTop'];
    warnUnknownFields('SubTabBarStyle.indicator', indicator, known);
    return this.with({ indicator });
  }

  selectedMode(selectedMode: SelectedMode): this {
    return this.with({ selectedMode });
  }

  board(board: { borderRadius?: Length }): this {
    return this.with({ board });
  }
}

/** An icon with a small label. */
export class BottomTabBarStyle extends TabBarStyle {
  constructor(icon: ResourceStr, text: ResourceStr) {
    super({ kind: 'bottom', icon: textOnly(icon, 'An icon of BottomTabBarStyle'), text });
  }

  static of(icon: ResourceStr, text: ResourceStr): BottomTabBarStyle {
    return new BottomTabBarStyle(icon, text);
  }

  layoutMode(layoutMode: LayoutMode): this {
    return this.with({ layoutMode });
  }

  verticalAlign(verticalAlign: VerticalAlign): this {
    return this.with({ verticalAlign });
  }

  /** The colours of an SVG icon. */
  iconStyle(iconColors: StateColors): this {
    return this.with({ iconColors });
  }

  symmetricExtensible(extensible: boolean): this {
    if (extensible) warnUnsupported('BottomTabBarStyle.symmetricExtensible');
    return this;
  }
}

export type TabBarInput =
  | ResourceStr
  | CustomBuilder
  | { icon?: ResourceStr; text?: ResourceStr }
  | SubTabBarStyle
  | BottomTabBarStyle;

export function parseTabBar(input: TabBarInput | undefined): TabLook | undefined {
  if (input === undefined || input === null) return undefined;
  if (typeof input === 'function') return { kind: 'custom', builder: input };
  if (input instanceof TabBarStyle) return { ...input[LOOK] };
  if (isText(input)) return { kind: 'plain', text: input };
  const { builder, icon, text } = input as Partial<TabLook>;
  if (typeof builder === 'function') return { kind: 'custom', builder };
  if (Object.getPrototypeOf(input) === Object.prototype) warnUnknownFields('tabBar', input, ['icon', 'text']);
  else warnUnsupported('A ComponentContent as a tabBar');
  return { kind: 'plain', icon, text };
}
