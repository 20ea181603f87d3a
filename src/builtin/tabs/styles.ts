import { isPlain } from '../../node/node.ts';
import { parseBuilder, type CustomBuilder } from '../../node/slot.ts';
import { parseColor } from '../../values/color.ts';
import type { EdgesOf } from '../../values/edges.ts';
import type { VerticalAlign } from '../../values/enums/layout.ts';
import { TextHeightAdaptivePolicy, TextOverflow } from '../../values/enums/text.ts';
import { parseVerticalAlign } from '../../values/enums/renumbered.ts';
import type { Length } from '../../values/length.ts';
import { parseText } from '../../values/parse.ts';
import { parsePicture } from '../../values/picture.ts';
import { warnUnsupported } from '../../values/report.ts';
import { isResource, type ResourceStr } from '../../values/resource.ts';
import {
  checkArguments,
  enumOf,
  fields,
  keep,
  like,
  partOfEnum,
  plain,
  type InputOf,
} from '../../values/takes.ts';
import { parseFont } from '../text/font-attributes.ts';

export enum SelectedMode {
  INDICATOR = 0,
  BOARD = 1,
}

export enum LayoutMode {
  AUTO = 0,
  VERTICAL = 1,
  HORIZONTAL = 2,
}

const stateColors = fields({ selectedColor: parseColor, unselectedColor: parseColor });

const labelStyle = fields({
  selectedColor: parseColor,
  unselectedColor: parseColor,
  overflow: partOfEnum('TextOverflow', TextOverflow, { MARQUEE: 'Clip' }),
  maxLines: plain<number>,
  minFontSize: plain<Length>,
  maxFontSize: plain<Length>,
  heightAdaptivePolicy: enumOf(TextHeightAdaptivePolicy),
  font: parseFont,
});

const indicatorStyle = fields({
  color: parseColor,
  height: plain<Length>,
  /** As wide as the label by default. */
  width: plain<Length>,
  borderRadius: plain<Length>,
  marginTop: plain<Length>,
});

type StateColors = InputOf<typeof stateColors>;
export type TabLabelStyle = InputOf<typeof labelStyle>;
export type TabIndicatorStyle = InputOf<typeof indicatorStyle>;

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
    checkArguments('labelStyle', labelStyle, [label]);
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
    checkArguments('SubTabBarStyle.indicator', indicatorStyle, [indicator]);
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
    return this.with({ verticalAlign: parseVerticalAlign(verticalAlign) });
  }

  /** The colours of an SVG icon. */
  iconStyle(iconColors: StateColors): this {
    checkArguments('BottomTabBarStyle.iconStyle', stateColors, [iconColors]);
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

function lookOf(input: TabBarInput | undefined): TabLook | undefined {
  if (input === undefined || input === null) return undefined;
  if (typeof input === 'function') return { kind: 'custom', builder: input };
  if (input instanceof TabBarStyle) return { ...input[LOOK] };
  if (isText(input)) return { kind: 'plain', text: input };
  const { builder, icon, text } = input as Partial<TabLook>;
  if (typeof builder === 'function') return { kind: 'custom', builder };
  if (!isPlain(input) && (icon ?? text) === undefined) warnUnsupported('A ComponentContent as a tabBar');
  return { kind: 'plain', icon, text };
}

export const parseTabBar = like(
  [fields({ icon: parsePicture, text: parseText, builder: parseBuilder }), keep],
  lookOf,
);
