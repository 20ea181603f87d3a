// The outline of a page, for screen readers and search engines. ArkUI has no counterpart.
import { warnUnsupported } from '../../values/report.ts';
import { oneOf } from '../../values/takes.ts';
import { attribute, type Effects } from '../attribute.ts';
import { UNSET } from '../initial.ts';
import { paintSemantics, setAttribute } from '../input/semantics.ts';
import type { ArkNode } from '../node.ts';
import { addStyles } from '../stylesheet.ts';

/** Each landmark's element, and its role. */
const LANDMARKS = {
  header: 'banner',
  nav: 'navigation',
  main: 'main',
  aside: 'complementary',
  footer: 'contentinfo',
  search: 'search',
  section: 'region',
  article: 'article',
} as const;

type Landmark = keyof typeof LANDMARKS;

/** The element is chosen before the first paint. After it, the role alone can follow a change. */
/* @__NO_SIDE_EFFECTS__ */
function shownAs<Value>(name: string, outlineOf: (value: Value) => NonNullable<ArkNode['outline']>): Effects {
  return {
    changed(node: ArkNode, value: Value | undefined): void {
      const none = node.outline && node.element ? { tag: 'div', role: 'none' } : undefined;
      node.outline = value === undefined ? none : outlineOf(value);
      addStyles(':where(.ark:is(h1,h2,h3,h4,h5,h6)){font:inherit}');
    },
    paint(node: ArkNode, element: HTMLElement): void {
      // A control has a role of its own, and so has what was made as a link.
      if (node.isNativeControl || element.localName === 'a')
        return warnUnsupported(`${node.name}.${name}`, node.path);
      setAttribute(element, 'aria-level', node.props.heading);
      paintSemantics(node);
    },
  };
}

export const structureAttributes = {
  /** Makes the node a heading of this level, from 1 to 6. It does not change its look. */
  heading: attribute(
    oneOf(1, 2, 3, 4, 5, 6),
    UNSET,
    shownAs('heading', (level: number) => ({ tag: `h${level}`, role: 'heading' })),
  ),
  /** Makes the node that part of the page, by the name of its HTML element. `accessibilityText` names it. */
  landmark: attribute(
    oneOf<Landmark>('header', 'nav', 'main', 'aside', 'footer', 'search', 'section', 'article'),
    UNSET,
    shownAs('landmark', (tag: Landmark) => ({ tag, role: LANDMARKS[tag] })),
  ),
  /** Screen readers say it when the text in it changes: at once, or when they have finished what they are saying. */
  liveRegion: attribute(oneOf('polite', 'assertive'), UNSET, {
    paint: (_node: ArkNode, element: HTMLElement, value: string | undefined) =>
      setAttribute(element, 'aria-live', value),
  }),
};
