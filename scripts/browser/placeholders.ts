// dist/browser/elements.css: keeps the elements out of sight, and their room free, until they are defined.
import { DEFAULT_FAMILY, LINE_HEIGHT } from '../../src/text/style.ts';

const INLINE = 'display:inline-block;vertical-align:middle';
const CONTROL_HEIGHT = 'var(--ark-control-height,40px)';

/** The usual size of each element that has one. */
const ROOM: Record<string, string> = {
  'dialog sheet menu popup': 'display:none',
  'span image-span container-span': 'display:inline',
  row: 'display:flex;align-items:center',
  button: `${INLINE};padding:0 16px;font-weight:500;line-height:${CONTROL_HEIGHT};white-space:nowrap`,
  'text-input search text-area': `height:${CONTROL_HEIGHT}`,
  select: `${INLINE};height:${CONTROL_HEIGHT}`,
  slider: 'height:40px',
  'checkbox radio toggle': `${INLINE};min-width:24px;min-height:24px`,
  'symbol-glyph': `${INLINE};width:1.25em;height:1.25em;font-size:inherit`,
};

const waiting = (names: readonly string[]): string =>
  `:where(:is(${names.map((name) => `ark-${name}`).join()}):not(:defined):not([hidden]))`;

export function placeholderStyles(names: readonly string[]): string {
  const font = `font:var(--ark-font-size,1rem)/${LINE_HEIGHT} var(--ark-font-family,${DEFAULT_FAMILY})`;
  return [
    // If the script never comes, the text shows after all.
    `${waiting(names)}{display:block;${font};animation:ark-waiting 4s step-end}`,
    '@keyframes ark-waiting{from{opacity:0}}',
    ...Object.entries(ROOM).map(([tags, rules]) => `${waiting(tags.split(' '))}{${rules}}`),
    '',
  ].join('\n');
}
