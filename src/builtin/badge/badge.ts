import { attribute, CONTENT, storedAs, type PropsOf } from '../../node/attribute.ts';
import { inEffect, UNSET } from '../../node/initial.ts';
import { ArkNode } from '../../node/node.ts';
import { theme } from '../../node/stylesheet.ts';
import { parseFontWeight, TEXT_RESET } from '../../text/style.ts';
import { parseColor } from '../../values/color.ts';
import { BadgePosition } from '../../values/enums/controls.ts';
import { FontWeight } from '../../values/enums/text.ts';
import { parseNonNegativeVp, parseVp } from '../../values/length.ts';
import { parseNumber, parseText } from '../../values/parse.ts';
import { converted, either, enumOf, fields, fromFields, orElse, type ValueOf } from '../../values/takes.ts';
import type { CommonMethod } from '../../view/common.ts';
import { defineComponent, type Container, type OptionsOf } from '../define.ts';

const parseStyle = fromFields({
  color: parseColor,
  fontSize: orElse(parseNonNegativeVp, 10),
  fontWeight: orElse(parseFontWeight, FontWeight.Normal),
  badgeSize: orElse(parseNonNegativeVp, 16),
  badgeColor: parseColor,
  borderColor: parseColor,
  borderWidth: orElse(parseNonNegativeVp, 1),
});

function cssOf(style: ValueOf<typeof parseStyle>): string {
  const { color = theme.onBrand, badgeColor = theme.danger, borderColor = badgeColor } = style;
  return (
    `--size:${style.badgeSize}px;color:${color};background:${badgeColor};font-size:${style.fontSize}px;` +
    `font-weight:${style.fontWeight};box-shadow:inset 0 0 0 ${style.borderWidth}px ${borderColor};`
  );
}

const PLACES = [
  'top:-2px;inset-inline-end:-2px',
  'top:50%;translate:0 -50%;inset-inline-end:0',
  'top:50%;translate:0 -50%;inset-inline-start:0',
];

const parsePlace = either(
  converted(enumOf(BadgePosition), (position) => PLACES[position]),
  converted(fields({ x: parseVp, y: parseVp }), ({ x = 0, y = 0 }) => `left:${x}px;top:${y}px`),
);

const options = {
  /** The number to show. At 0 or less there is no badge. */
  count: attribute(parseNumber, 0, CONTENT),
  /** Above this, the badge shows it with a plus. */
  maxCount: attribute(parseNumber, 99, CONTENT),
  /** Text to show in place of a number. Empty text makes a dot. */
  value: attribute(parseText, UNSET, CONTENT),
  /** Where the badge sits on its child. */
  position: storedAs('place', attribute(parsePlace, BadgePosition.RightTop, CONTENT)),
  /** Its size, colours and font. */
  style: attribute(parseStyle, {}, CONTENT),
};

class BadgeNode extends ArkNode<PropsOf<typeof options>> {
  override get container(): HTMLElement | null {
    return (this.element?.firstElementChild as HTMLElement | undefined) ?? null;
  }

  override createElement(): HTMLElement {
    const element = super.createElement();
    element.append(document.createElement('div'), document.createElement('span'));
    return element;
  }

  override paintContent(element: HTMLElement): void {
    const { count, maxCount, place, style } = inEffect(this);
    const { value } = this.props;
    const badge = element.lastElementChild as HTMLElement;
    badge.hidden = value === undefined && count < 1;
    badge.textContent = value ?? (count > maxCount ? `${maxCount}+` : String(Math.trunc(count)));
    badge.style.cssText = cssOf(style) + place;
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
