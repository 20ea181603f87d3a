// The bars that Navigation and NavDestination both have.
import { attribute, storedAs, takingFunction, type Effects, type PropsOf } from '../../node/attribute.ts';
import type { CustomBuilder } from '../../node/slot.ts';
import { enumWithStandIns } from '../../values/approximate.ts';
import { parseColor, type ColorInput } from '../../values/color.ts';
import type { BlurStyle } from '../../values/enums/paint.ts';
import { parseNonNegativeVp, type Length, type UnitLength } from '../../values/length.ts';
import { parseBoolean, parseText, warnUnknownFields } from '../../values/parse.ts';
import { parsePicture, type PictureSource } from '../../values/picture.ts';
import { warnUnsupported } from '../../values/report.ts';
import { isResource, type ResourceStr } from '../../values/resource.ts';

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
  MainOnly = 0,
  MainWithSub = 1,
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

export interface NavigationMenuItem {
  value: ResourceStr;
  icon?: ResourceStr;
  isEnabled?: boolean;
  action?: () => void;
}

export interface ToolbarItem {
  value: ResourceStr;
  icon?: ResourceStr;
  activeIcon?: ResourceStr;
  status?: ToolbarItemStatus;
  action?: () => void;
}

interface BarOptions {
  backgroundColor?: ColorInput;
  backgroundBlurStyle?: BlurStyle;
  /** STACK lays the bar over the content. */
  barStyle?: BarStyle;
}

export interface NavigationTitleOptions extends BarOptions {
  paddingStart?: UnitLength;
  paddingEnd?: UnitLength;
}

export interface NavigationToolbarOptions extends BarOptions {
  hideItemValue?: boolean;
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

const parseBarStyle = enumWithStandIns('BarStyle', BarStyle, { SAFE_AREA_PADDING: 'STANDARD' });

function parseBarOptions(api: string, options: BarOptions | undefined, others: string[]) {
  warnUnknownFields(api, options, ['backgroundColor', 'backgroundBlurStyle', 'barStyle', ...others]);
  return {
    color: parseColor(options?.backgroundColor),
    blur: options?.backgroundBlurStyle,
    overlaps: parseBarStyle(options?.barStyle) === BarStyle.STACK,
  };
}

export interface TitleParts {
  main?: ResourceStr;
  sub?: ResourceStr;
  builder?: CustomBuilder;
  height?: TitleHeight | Length;
}

function parseTitle(
  input: ResourceStr | CustomBuilder | TitleParts | undefined,
  options?: NavigationTitleOptions,
) {
  const isText = typeof input !== 'object' || isResource(input);
  const parts = typeof input === 'function' ? { builder: input } : isText ? { main: input } : input;
  const { main, sub, builder, height } = (parts ?? {}) as TitleParts;
  const named = typeof height === 'number' ? [SHORT_BAR, SHORT_BAR_WITH_SUBTITLE][height] : undefined;
  return {
    main: parseText(main),
    sub: parseText(sub),
    builder,
    height: named ?? parseNonNegativeVp(height),
    paddingStart: parseNonNegativeVp(options?.paddingStart),
    paddingEnd: parseNonNegativeVp(options?.paddingEnd),
    ...parseBarOptions('title', options, ['paddingStart', 'paddingEnd']),
  };
}

type Item = NavigationMenuItem & ToolbarItem;

function parseItems(api: string, input: Item[] | CustomBuilder | undefined) {
  const items = (Array.isArray(input) ? input : []).map((item): BarItem => {
    warnUnknownFields(api, item, ['value', 'icon', 'activeIcon', 'isEnabled', 'status', 'action']);
    return {
      label: parseText(item.value) ?? '',
      icon: parsePicture(item.icon),
      activeIcon: parsePicture(item.activeIcon),
      enabled: item.isEnabled !== false && item.status !== ToolbarItemStatus.DISABLED,
      active: item.status === ToolbarItemStatus.ACTIVE ? false : undefined,
      action: item.action,
    };
  });
  return { items, builder: typeof input === 'function' ? input : undefined };
}

function parseMenus(input: NavigationMenuItem[] | CustomBuilder | undefined, options?: object) {
  warnUnknownFields('menus', options, []);
  return parseItems('a menu item', input);
}

export function parseToolbar(
  input: ToolbarItem[] | CustomBuilder | undefined,
  options?: NavigationToolbarOptions,
) {
  return {
    ...parseItems('a tool bar item', input),
    hidesLabels: options?.hideItemValue === true,
    ...parseBarOptions('toolbarConfiguration', options, ['hideItemValue']),
  };
}

function parseBackIcon(icon: PictureSource | undefined, accessibilityText?: ResourceStr) {
  return { icon: parsePicture(icon), label: parseText(accessibilityText) };
}

function parseHidden(hidden: boolean | undefined, animated?: boolean): boolean | undefined {
  if (animated) warnUnsupported("The 'animated' argument of hideTitleBar and hideToolBar");
  return parseBoolean(hidden);
}

export const BARS: Effects = {
  changed: (node: { scaffold: { changed(): void } }) => node.scaffold.changed(),
};

export const barAttributes = {
  /** Text, `{ main, sub }`, a builder, or `{ builder, height }`. */
  title: takingFunction(attribute(parseTitle, BARS)),
  /** The buttons at the end of the title bar, or a builder. Those past the third go in a menu. */
  menus: takingFunction(attribute(parseMenus, BARS)),
  /** The buttons of the bar at the bottom, or a builder. Those past the fifth go in a menu. */
  toolbarConfiguration: takingFunction(attribute(parseToolbar, BARS)),
  /** Takes the title bar away. */
  hideTitleBar: attribute(parseHidden, BARS),
  /** Takes the tool bar away. */
  hideToolBar: attribute(parseHidden, BARS),
  /** Takes the back button away. */
  hideBackButton: attribute(parseBoolean, BARS),
  /** The back button's picture, and its name for screen readers. */
  backButtonIcon: attribute(parseBackIcon, BARS),
};

function parseOldToolbar(input: { items: ToolbarItem[] } | CustomBuilder | undefined) {
  return parseToolbar(typeof input === 'function' ? input : input?.items);
}

export const oldToolbar = /* @__PURE__ */ storedAs(
  'toolbarConfiguration',
  /* @__PURE__ */ takingFunction(/* @__PURE__ */ attribute(parseOldToolbar, BARS)),
);

export type BarProps = PropsOf<typeof barAttributes> & { subTitle?: string };
