// What an element takes from the page around it: its direction, the theme, and the CSS values in its attributes.
import { signal } from '@preact/signals-core';
import { CssValues } from '../node/css-values.ts';
import { inDraw } from '../node/frame.ts';
import { addStyles } from '../node/stylesheet.ts';

/** Lengths are CSS pixels. What the page does not set is undefined. */
export interface Theme {
  readonly rtl: boolean;
  /** The browser's font-size setting, as a multiple of the usual 16. */
  readonly fontScale: number;
  readonly fontSize?: number;
  readonly fontFamily?: string;
  readonly radius?: number;
  readonly controlHeight?: number;
}

const NO_THEME: Theme = { rtl: false, fontScale: 1 };

const CSS_RULES = `
.ark-probe[data-theme]{color:#000;font:medium/1 serif;font-family:var(--ark-font-family,ark-none),serif;letter-spacing:var(--ark-font-size,-1px);
  outline-offset:var(--ark-radius,-1px);text-indent:var(--ark-control-height,-1px)}
:host(:dir(rtl))>.ark-probe{order:1}`;

/** A length that only the page can work out. Plain `px` is ArkUI's, and means the screen's pixels. */
const RELATIVE = /\d(r?(em|lh|ch|ex)|[sld]?v(w|h|i|b|min|max)|cq\w+|pt|cm|mm|in)\b|\b(min|max|clamp|env)\(/i;
/** What ArkUI and CSS would read differently, ArkUI's way wins: a number, and hex digits with alpha first. */
const PLAIN_COLOR = /^(#|0x|\d)/;

export function needsPage(text: string): boolean {
  if (text.includes('var(') || RELATIVE.test(text)) return true;
  return (
    !PLAIN_COLOR.test(text) && CSS.supports('color', text) && !/^(initial|inherit|unset|revert)/.test(text)
  );
}

export class PageStyle extends CssValues {
  /** The element around this one, whose theme serves where this one has not read its own. */
  readonly parent = signal<PageStyle | undefined>(undefined);
  private readonly own = signal<Theme | undefined>(undefined);
  private themeProbe: HTMLElement | undefined;

  get theme(): Theme {
    const [own, around] = [this.own.value, this.parent.value?.theme];
    // A parent's own boxes may be forced to run left to right, so what it was told is passed on.
    return own && around && !this.host.hasAttribute('dir')
      ? { ...own, rtl: around.rtl }
      : (own ?? around ?? NO_THEME);
  }

  /** From now on it has a theme of its own, and follows changes to it. */
  watchTheme(): void {
    if (!this.themeProbe) {
      addStyles(CSS_RULES);
      this.themeProbe = this.addProbe();
      this.themeProbe.toggleAttribute('data-theme');
    }
    inDraw(this.read);
  }

  protected override readProbes(): void {
    super.readProbes();
    const style = this.themeProbe && getComputedStyle(this.themeProbe);
    if (!style?.color) return;
    const length = (text: string): number | undefined =>
      text.startsWith('-') ? undefined : Number.parseFloat(text) || 0;
    const theme: Theme = {
      rtl: style.direction === 'rtl',
      fontScale: Number.parseFloat(style.fontSize) / 16,
      fontSize: length(style.letterSpacing),
      fontFamily: style.fontFamily.startsWith('ark-none')
        ? undefined
        : style.fontFamily.replace(/, serif$/, ''),
      radius: length(style.outlineOffset),
      controlHeight: length(style.textIndent),
    };
    if (JSON.stringify(theme) !== JSON.stringify(this.own.peek())) this.own.value = theme;
  }
}
