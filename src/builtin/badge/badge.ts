import { attribute, CONTENT, type PropsOf, storedAs } from '../../node/attribute.ts';
import { ArkNode } from '../../node/node.ts';
import { theme } from '../../node/stylesheet.ts';
import { parseFontWeight, TEXT_RESET } from '../../text/style.ts';
import { parseColor, type ColorInput } from '../../values/color.ts';
import { BadgePosition } from '../../values/enums/controls.ts';
import type { FontWeight } from '../../values/enums/text.ts';
import { parseNonNegativeVp, parseVp, type Length } from '../../values/length.ts';
import { parseNumber, parseText, warnUnknownFields } from '../../values/parse.ts';
import type { CommonMethod } from '../../view/common.ts';
import { defineComponent, type Container, type OptionsOf } from '../define.ts';

export interface BadgeStyle {
  color?: ColorInput;
  fontSize?: Length;
  fontWeight?: FontWeight | number | string;
  badgeSize?: Length;
  badgeColor?: ColorInput;
  borderColor?: ColorInput;
  borderWidth?: Length;
}

function parseStyle(style: BadgeStyle | undefined): string {
  warnUnknownFields('Badge', style, [
    'color',
    'fontSize',
    'fontWeight',
    'badgeSize',
    'badgeColor',
    'borderColor',
    'borderWidth',
  ]);
  const background = parseColor(style?.badgeColor) ?? theme.danger;
  return (
    `--size:${parseNonNegativeVp(style?.badgeSize) ?? 16}px;color:${parseColor(style?.color) ?? theme.onBrand};background:${background};` +
    `font-size:${parseNonNegativeVp(style?.fontSize) ?? 10}px;font-weight:${parseFontWeight(style?.fontWeight) ?? 400};` +
    `box-shadow:inset 0 0 0 ${parseNonNegativeVp(style?.borderWidth) ?? 1}px ${parseColor(style?.borderColor) ?? background};`
  );
}

const PLACES = [
  'top:-2px;inset-inline-end:-2px',
  'top:50%;translate:0 -50%;inset-inline-end:0',
  'top:50%;translate:0 -50%;inset-inline-start:0',
];

const parsePlace = /* @__PURE__ */ Object.assign(
  (position: BadgePosition | { x?: Length; y?: Length } | undefined): string | undefined =>
    typeof position === 'object'
      ? `left:${parseVp(position?.x) ?? 0}px;top:${parseVp(position?.y) ?? 0}px`
      : PLACES[position ?? 0],
  { members: BadgePosition },
);

const options = {
  /** The number to show. At 0 or less there is no badge. */
  count: attribute(parseNumber, CONTENT),
  /** Above this, 99 by default, the badge says `99+`. */
  maxCount: attribute(parseNumber, CONTENT),
  /** Text to show in place of a number. Empty text makes a dot. */
  value: attribute(parseText, CONTENT),
  /** Where the badge sits on its child. */
  position: storedAs('place', attribute(parsePlace, CONTENT)),
  /** Its size, colours and font. */
  style: attribute(parseStyle, CONTENT),
};

class BadgeNode extends ArkNode<PropsOf<Omit<typeof options, 'position'>> & { place?: string }> {
  override get container(): HTMLElement | null {
    return (this.element?.firstElementChild as HTMLElement | undefined) ?? null;
  }

  override createElement(): HTMLElement {
    const element = super.createElement();
    element.append(document.createElement('div'), document.createElement('span'));
    return element;
  }

  override paintContent(element: HTMLElement): void {
    const { count = 0, maxCount = 99, value, place = PLACES[0], style = parseStyle(undefined) } = this.props;
    const badge = element.lastElementChild as HTMLElement;
    badge.hidden = value === undefined && count < 1;
    badge.textContent = value ?? (count > maxCount ? `${maxCount}+` : String(Math.trunc(count)));
    badge.style.cssText = style + place;
    badge.dir = this.box.rtl ? 'rtl' : 'ltr';
  }
}

const CSS = `
.ark-badge>span{${TEXT_RESET}position:absolute;box-sizing:border-box;min-width:var(--size);min-height:var(--size);align-content:center;
  text-align:center;white-space:pre;border-radius:99px;pointer-events:none}
.ark-badge>span:not(:empty){padding:0 4px}`;

export interface BadgeAttribute extends CommonMethod<BadgeAttribute> {}

/** Marks its child with a count, a word or a dot. */
export const Badge = defineComponent<Container<OptionsOf<typeof options>, BadgeAttribute>>({
  name: 'Badge',
  options,
  node: BadgeNode,
  children: true,
  css: CSS,
});
