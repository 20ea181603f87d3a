// What CSS makes of a value at one place in a page. No API reports a change of computed style, so each value
// is read from a hidden probe that has a transition on it.
import { signal, type Signal } from '@preact/signals-core';
import { cssToArgb, type CssColor } from '../values/color.ts';
import { inDraw } from './frame.ts';
import { addStyles } from './stylesheet.ts';
import { fromComputedColor } from './theme-color.ts';

const CSS_RULES = `
.ark-probe{position:absolute;width:0;height:0;contain:strict;visibility:hidden;transition:1ms step-start allow-discrete;
  transition-property:color,text-indent,order,font-size,font-family,outline-offset,letter-spacing;forced-color-adjust:none}
@starting-style{.ark-probe:not([data-theme]){order:2!important}}`;

interface Probed {
  readonly probe: HTMLElement;
  readonly value: Signal<string | undefined>;
  isFollowed: boolean;
}

/** With the alpha first. */
export function inArkOrder(color: CssColor | undefined): string | undefined {
  return color && `#${cssToArgb(color).toString(16).padStart(8, '0')}`;
}

function readValue(style: CSSStyleDeclaration): string | undefined {
  const text = style.getPropertyValue('--value').trim();
  if (CSS.supports('color', text)) return inArkOrder(fromComputedColor(style.color));
  return CSS.supports('text-indent', text) ? style.textIndent.replaceAll('px', 'vp') : text || undefined;
}

/** A place that is not in a document yet has no style of its own, so the page's serves. */
function firstReading(probe: HTMLElement): string | undefined {
  const style = getComputedStyle(probe);
  if (style.color) return readValue(style);
  const copy = document.documentElement.appendChild(probe.cloneNode() as HTMLElement);
  const value = readValue(getComputedStyle(copy));
  copy.remove();
  return value;
}

export class CssValues {
  private readonly values = new Map<string, Probed>();

  /** The probes go in `host`'s shadow root, where no rule of the page can switch their transitions off. */
  constructor(protected readonly host: HTMLElement) {}

  /** What CSS makes of `text` here, as ArkUI would write it. Reading it follows it. */
  resolve(text: string): string | undefined {
    return (this.values.get(text) ?? this.start(text)).value.value;
  }

  /** After the DOM writes, so that all of a frame's probes share one style pass. */
  readonly read = (): void => this.readProbes();

  protected readProbes(): void {
    for (const [text, { probe, value, isFollowed }] of this.values) {
      const style = getComputedStyle(probe);
      if (style.color) value.value = readValue(style);
      if (isFollowed) continue;
      this.values.delete(text);
      probe.remove();
    }
  }

  protected addProbe(): HTMLElement {
    const probe = Object.assign(document.createElement('i'), { className: 'ark-probe' });
    addStyles(CSS_RULES);
    for (const type of ['transitionrun', 'transitionend'])
      probe.addEventListener(type, () => inDraw(this.read));
    return (this.host.shadowRoot as ShadowRoot).appendChild(probe);
  }

  private start(text: string): Probed {
    const probe = this.addProbe();
    for (const property of ['--value', 'color', 'text-indent']) probe.style.setProperty(property, text);
    const value = signal(firstReading(probe), {
      watched: () => void (probed.isFollowed = true),
      unwatched: () => void (probed.isFollowed = false),
    });
    const probed: Probed = { probe, value, isFollowed: false };
    this.values.set(text, probed);
    inDraw(this.read);
    return probed;
  }
}
