// The bars that Navigation and NavDestination both have.
import {
  attribute,
  event,
  storedAs,
  takingFunction,
  type Effects,
  type PropsOf,
} from '../../node/attribute.ts';
import { UNSET } from '../../node/initial.ts';
import { parseBuilder, type CustomBuilder } from '../../node/slot.ts';
import { parseColor } from '../../values/color.ts';
import { BlurStyle } from '../../values/enums/paint.ts';
import { parseNonNegativeVp, type Length } from '../../values/length.ts';
import { parseBoolean, parseText } from '../../values/parse.ts';
import { parsePicture } from '../../values/picture.ts';
import type { ResourceStr } from '../../values/resource.ts';
import {
  callback,
  converted,
  either,
  enumOf,
  fields,
  fromFields,
  listOf,
  only,
  orElse,
  partOfEnum,
  several,
  type FieldTable,
  type InputOf,
} from '../../values/takes.ts';

export enum NavigationMode {
  Stack = 0,
  Split = 1,
  Auto = 2,
  AUTO_WITH_ASPECT_RATIO = 3,
}

export enum NavBarPosition {
  Start = 0,
  End = 1,
}

export enum NavigationTitleMode {
  Free = 0,
  Full = 1,
  Mini = 2,
}

export enum TitleHeight {
  MainOnly = 'MainOnly',
  MainWithSub = 'MainWithSub',
}

export enum ToolbarItemStatus {
  NORMAL = 0,
  DISABLED = 1,
  ACTIVE = 2,
}

export enum BarStyle {
  STANDARD = 0,
  STACK = 1,
  SAFE_AREA_PADDING = 2,
}

export interface BarItem {
  readonly label: string;
  readonly icon?: string;
  readonly activeIcon?: string;
  readonly enabled: boolean;
  /** Undefined for an item that does not stay on. */
  readonly active?: boolean;
  readonly action?: () => void;
}

export const SHORT_BAR = 56;
export const SHORT_BAR_WITH_SUBTITLE = 82;

/** A bar's options: its own, and those that both bars have. */
/* @__NO_SIDE_EFFECTS__ */
function barOptions<Own extends FieldTable>(own: Own) {
  return fromFields({
    backgroundColor: parseColor,
    backgroundBlurStyle: enumOf(BlurStyle),
    /** STACK lays the bar over the content. */
    barStyle: partOfEnum('BarStyle', BarStyle, { SAFE_AREA_PADDING: 'STANDARD' }),
    ...own,
  });
}

function barLook(options: {
  backgroundColor?: string;
  backgroundBlurStyle?: BlurStyle;
  barStyle?: BarStyle;
}) {
  return {
    color: options.backgroundColor,
    blur: options.backgroundBlurStyle,
    overlaps: options.barStyle === BarStyle.STACK,
  };
}

const titleOptions = barOptions({ paddingStart: parseNonNegativeVp, paddingEnd: parseNonNegativeVp });
const toolbarOptions = barOptions({ hideItemValue: orElse(parseBoolean, false) });

function parseHeight(height: TitleHeight | Length | undefined): number | undefined {
  if (height === TitleHeight.MainOnly) return SHORT_BAR;
  return height === TitleHeight.MainWithSub ? SHORT_BAR_WITH_SUBTITLE : parseNonNegativeVp(height);
}

interface TitleParts {
  readonly main?: string;
  readonly sub?: string;
  readonly builder?: CustomBuilder;
  readonly height?: number;
}

const titleParts = either(
  converted(parseBuilder, (builder): TitleParts => ({ builder })),
  fields({ main: parseText, sub: parseText, builder: parseBuilder, height: parseHeight }),
  converted(parseText, (main): TitleParts => ({ main })),
);

const parseTitle = several([titleParts, titleOptions], (parts: TitleParts | undefined, options) => ({
  ...parts,
  paddingStart: options.paddingStart,
  paddingEnd: options.paddingEnd,
  ...barLook(options),
}));

const item = fromFields(
  {
    value: orElse(parseText, ''),
    icon: parsePicture,
    activeIcon: parsePicture,
    isEnabled: parseBoolean,
    status: enumOf(ToolbarItemStatus),
    action: callback<() => void>,
  },
  ({ value, isEnabled, status, ...others }): BarItem => ({
    ...others,
    label: value,
    enabled: isEnabled !== false && status !== ToolbarItemStatus.DISABLED,
    active: status === ToolbarItemStatus.ACTIVE ? false : undefined,
  }),
);

export interface NavigationMenuItem extends Omit<InputOf<typeof item>, 'activeIcon' | 'status'> {
  value: ResourceStr;
}

export interface ToolbarItem extends Omit<InputOf<typeof item>, 'isEnabled'> {
  value: ResourceStr;
}

export interface NavigationTitleOptions extends InputOf<typeof titleOptions> {}
export interface NavigationToolbarOptions extends InputOf<typeof toolbarOptions> {}

function contentOf(content: BarItem[] | CustomBuilder = []): { items: BarItem[]; builder?: CustomBuilder } {
  return typeof content === 'function' ? { items: [], builder: content } : { items: content };
}

const barContent = either(listOf(item), parseBuilder);

const parseMenus = several([barContent, fields({})], contentOf);

function toolbarOf(content: BarItem[] | CustomBuilder | undefined, options = toolbarOptions({})) {
  return { ...contentOf(content), hidesLabels: options.hideItemValue, ...barLook(options) };
}

const parseToolbar = several([barContent, toolbarOptions], toolbarOf);

const parseBackIcon = several([parsePicture, parseText], (icon, label) => ({ icon, label }));

/** The second argument would animate the change. */
const parseHidden = several([parseBoolean, only<boolean>(false)], (hidden) => hidden);

export const BARS: Effects = {
  changed: (node: { scaffold: { changed(): void } }) => node.scaffold.changed(),
};

export const barAttributes = {
  /** Text, `{ main, sub }`, a builder, or `{ builder, height }`. */
  title: takingFunction(attribute(parseTitle, UNSET, BARS)),
  /** The buttons at the end of the title bar, or a builder. Those past the third go in a menu. */
  menus: takingFunction(attribute(parseMenus, UNSET, BARS)),
  /** The buttons of the bar at the bottom, or a builder. Those past the fifth go in a menu. */
  toolbarConfiguration: takingFunction(attribute(parseToolbar, UNSET, BARS)),
  /** Takes the title bar away. */
  hideTitleBar: attribute(parseHidden, false, BARS),
  /** Takes the tool bar away. */
  hideToolBar: attribute(parseHidden, false, BARS),
  /** Takes the back button away. */
  hideBackButton: attribute(parseBoolean, false, BARS),
  /** The back button's picture, and its name for screen readers. */
  backButtonIcon: attribute(parseBackIcon, UNSET, BARS),
};

const parseOldToolbar = converted(
  either(
    parseBuilder,
    converted(fields({ items: listOf(item) }), ({ items }) => items),
  ),
  toolbarOf,
);

export const oldToolbar = /* @__PURE__ */ storedAs(
  'toolbarConfiguration',
  /* @__PURE__ */ takingFunction(/* @__PURE__ */ attribute(parseOldToolbar, UNSET, BARS)),
);

/** Those that only a Navigation's own bars have. */
export const titleAttributes = {
  /** A line under the title. */
  subTitle: attribute(parseText, UNSET, BARS),
  /** A Free title bar became short or tall. */
  onTitleModeChange: event<(mode: NavigationTitleMode) => void>(),
};

export type BarProps = PropsOf<typeof barAttributes & typeof titleAttributes>;
