// What an element takes from the page around it: its direction, the theme, and the CSS values in its attributes.
// No API reports a change of computed style, so each is read from a hidden probe that has a transition on it.
import { signal, type Signal } from '@preact/signals-core';
import { inDraw } from '../node/frame.ts';
import { addStyles } from '../node/stylesheet.ts';
import { fromComputedColor } from '../node/theme-color.ts';
import { cssToArgb } from '../values/color.ts';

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
.ark-probe{position:absolute;width:0;height:0;contain:strict;visibility:hidden;transition:1ms step-start allow-discrete;
  transition-property:color,text-indent,order,font-size,font-family,outline-offset,letter-spacing}
.ark-probe[data-theme]{color:#000;font:medium/1 serif;font-family:var(--ark-font-family,ark-none),serif;letter-spacing:var(--ark-font-size,-1px);
  outline-offset:var(--ark-radius,-1px);text-indent:var(--ark-control-height,-1px)}
:host(:dir(rtl))>.ark-probe{order:1}
@starting-style{.ark-probe:not([data-theme]){order:2!important}}`;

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

function readValue(style: CSSStyleDeclaration): string | undefined {
  const text = style.getPropertyValue('--value').trim();
  if (CSS.supports('color', text)) {
    const color = fromComputedColor(style.color);
    return color && `#${cssToArgb(color).toString(16).padStart(8, '0')}`;
  }
  return CSS.supports('text-indent', text) ? style.textIndent.replaceAll('px', 'vp') : text || undefined;
}

function probeFor(text: string): HTMLElement {
  const probe = Object.assign(document.createElement('i'), { className: 'ark-probe' });
  for (const property of ['--value', 'color', 'text-indent']) probe.style.setProperty(property, text);
  return probe;
}

/** For an element that is not rendered yet, and so has no style of its own. */
function readAtTop(text: string): string | undefined {
  const probe = document.documentElement.appendChild(probeFor(text));
  const value = readValue(getComputedStyle(probe));
  probe.remove();
  return value;
}

export class PageStyle {
  /** The element around this one, whose theme serves where this one has not read its own. */
  readonly parent = signal<PageStyle | undefined>(undefined);
  private readonly own = signal<Theme | undefined>(undefined);
  private readonly values = new Map<string, { probe: HTMLElement; value: Signal<string | undefined> }>();
  private themeProbe: HTMLElement | undefined;

  constructor(private readonly host: HTMLElement) {}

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
      this.themeProbe = this.add(Object.assign(document.createElement('i'), { className: 'ark-probe' }));
      this.themeProbe.toggleAttribute('data-theme');
    }
    inDraw(this.read);
  }

  /** What CSS makes of `text` here, as ArkUI would write it. */
  resolve(text: string): string | undefined {
    let known = this.values.get(text);
    if (!known) {
      // A property that is set again and again would otherwise leave a probe for each value.
      if (this.values.size > 32) this.forgetOldest();
      known = { probe: this.add(probeFor(text)), value: signal(readAtTop(text)) };
      inDraw(this.read);
    }
    this.values.delete(text);
    this.values.set(text, known);
    return known.value.value;
  }

  /** After the DOM writes, so that all of a frame's elements share one style pass. */
  readonly read = (): void => {
    for (const { probe, value } of this.values.values()) {
      const style = getComputedStyle(probe);
      if (style.color) value.value = readValue(style);
    }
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
  };

  private forgetOldest(): void {
    const [[text, { probe, value }]] = this.values;
    this.values.delete(text);
    probe.remove();
    // Whatever still uses it asks again.
    value.value = undefined;
  }

  private add(probe: HTMLElement): HTMLElement {
    addStyles(CSS_RULES);
    for (const type of ['transitionrun', 'transitionend'])
      probe.addEventListener(type, () => inDraw(this.read));
    return (this.host.shadowRoot as ShadowRoot).appendChild(probe);
  }
}
