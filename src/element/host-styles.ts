// How an element stands in its page. The rules are in its shadow root, so the page's `style` and `class` cannot undo them.

const PLACEMENT = `
:host{display:block}
:host(:state(outermost)){min-width:0;min-height:0;max-width:100%}
:host(:state(outermost):state(sized)){width:fit-content}
:host(:state(outermost):state(inline)){display:inline-block;flex:none;vertical-align:middle}
:host(:state(outermost):state(rigid)){width:fit-content;height:fit-content}
:host(:state(outermost):state(grows)){flex-grow:1}
:host([hidden]){display:none!important}`;

/** A nested element fills the slot that layout has placed. Its box may be transformed, so that takes the pointer. */
const NESTED = `
.ark-place{display:block;position:absolute;left:0;top:0;pointer-events:none}
:host(:state(nested)){pointer-events:none}
:host(:state(nested):not(:state(span))){position:absolute!important;inset:0!important;margin:0!important;padding:0!important;
  width:auto!important;height:auto!important;min-width:0!important;min-height:0!important;max-width:none!important;max-height:none!important}
:where(:host(:state(nested))>*){pointer-events:auto}
:host(:state(nested):state(span)){display:inline}`;

/** ArkUI's blue, red and grey fall short of WCAG's contrast for small text, so elements have darker ones. */
const COLOURS: Record<string, string> = {
  brand: 'light-dark(#0a59f7,#78aaff)',
  'on-brand': 'light-dark(#fff,#0b1220)',
  danger: 'light-dark(#c62b14,#ff8a7a)',
  hint: 'light-dark(#182431b3,#ffffffb3)',
};

/** In two steps, since a property cannot fall back from itself. */
function colourRules(): string {
  const each = (write: (name: string) => string): string => Object.keys(COLOURS).map(write).join('');
  const fromPage = each((name) => `--ark-page-${name}:var(--ark-${name},${COLOURS[name]});`);
  return `:host(:state(outermost)){${fromPage}}:host(:state(outermost))>*{${each((name) => `--ark-${name}:var(--ark-page-${name});`)}}`;
}

const READER = `
@media print{.ark{print-color-adjust:exact}.ark-button{break-inside:avoid}}
@media(forced-colors:active){.ark-button{outline:1px solid ButtonBorder;outline-offset:-1px}
.ark:is(:focus-visible,:has(>:is(input,textarea,select):focus-visible)){outline:2px solid Highlight!important;outline-offset:1px!important}}`;

export const HOST_STYLES = PLACEMENT + NESTED + /* @__PURE__ */ colourRules() + READER;
