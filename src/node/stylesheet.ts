// A constructed sheet needs no <style> element, so it works under a strict content security policy.
// It serves one document, so an element that moves to another gets a second.
const sheets = /* @__PURE__ */ new Map<Document, CSSStyleSheet>();
const added = new Set<string>();

/** Theme colours. A page overrides them with custom properties, and `color-scheme` picks light or dark. */
export const theme = {
  brand: 'var(--ark-brand,light-dark(#007dff,#317af7))',
  onBrand: 'var(--ark-on-brand,#fff)',
  danger: 'var(--ark-danger,light-dark(#e84026,#d94838))',
  text: 'var(--ark-text,light-dark(#182431e6,#ffffffdb))',
  hint: 'var(--ark-hint,light-dark(#18243199,#ffffff99))',
  divider: 'var(--ark-divider,light-dark(#18243133,#ffffff33))',
  field: 'var(--ark-field,light-dark(#1824310d,#ffffff1a))',
  track: 'var(--ark-track,light-dark(#1824311a,#ffffff26))',
  surface: 'var(--ark-surface,light-dark(#fff,#202224))',
} as const;

/** The brand's colour, thinned to lie behind text. */
export const BRAND_TINT = 'color-mix(in srgb,var(--ark-brand,light-dark(#007dff,#317af7)) 20%,#0000)';

const BASE = `
.ark{position:absolute;left:0;top:0;box-sizing:border-box;margin:0;padding:0;border:0 solid #000;
  background-repeat:no-repeat;background-origin:border-box;-webkit-tap-highlight-color:transparent}
.ark:focus-visible{outline:2px solid ${theme.brand};outline-offset:1px}
.ark[role=button]{cursor:pointer}`;

/** A sheet that `document` can adopt. */
export function sheetFor(document: Document, css: string): CSSStyleSheet {
  const sheet = new (document.defaultView ?? window).CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}

/** Adds a component's rules, once. */
export function addStyles(css: string): void {
  if (added.has(css)) return;
  added.add(css);
  for (const [document, sheet] of sheets) {
    if (!document.defaultView) sheets.delete(document);
    // insertRule takes a single rule, and a media rule can hold many.
    else sheet.insertRule(`@media all{${css}}`, sheet.cssRules.length);
  }
}

/** Makes the rules apply in the document or shadow root that `element` is in. */
export function adoptStyles(element: Node): void {
  const root = element.getRootNode();
  const home = element.ownerDocument?.defaultView ? element.ownerDocument : document;
  const scope = 'host' in root && 'adoptedStyleSheets' in root ? (root as ShadowRoot) : home;
  const sheet = sheets.get(home) ?? sheetFor(home, [BASE, ...added].join(''));
  sheets.set(home, sheet);
  if (!scope.adoptedStyleSheets.includes(sheet)) scope.adoptedStyleSheets.push(sheet);
}
