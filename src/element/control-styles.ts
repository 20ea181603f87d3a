// What keeps fields and drawn controls clear on a white page, on paper and in forced colours. A button needs none of it.

const FIELDS = '.ark-text-input,.ark-text-area,.ark-search,.ark-select';
/** These show their state by colour alone, which forced colours would take away. */
const DRAWN =
  '.ark-toggle,[data-check],.ark-slider,.ark-rating,.ark-progress,.ark-badge>span,.ark-divider,.ark-swiper-controls';

export const CONTROL_STYLES = `
.ark.ark-slider b{box-shadow:0 0 0 1px #767676,0 1px 3px #0003}
@media print{:is(${FIELDS}){break-inside:avoid;outline:1px solid #767676;outline-offset:-1px}}
@media(forced-colors:active){
:is(${FIELDS},.ark-toggle[role=switch],.ark-toggle[aria-pressed],.ark-progress>div){outline:1px solid ButtonBorder;outline-offset:-1px}
:is(${DRAWN}),.ark-select::after,.ark-search [data-icon],.ark-tabs-divider{forced-color-adjust:none;--ark-brand:Highlight;--ark-on-brand:HighlightText;--ark-danger:Highlight;
  --ark-hint:CanvasText;--ark-divider:CanvasText;--ark-track:color-mix(in srgb,CanvasText 30%,Canvas);--ark-text:CanvasText}
.ark.ark-toggle{--point:CanvasText;--off:Canvas}
.ark.ark-toggle[aria-checked=true]{--point:HighlightText}
.ark-slider{--block:Canvas;--block-border:CanvasText;--block-border-width:2px}
.ark-rating i+i{background:Highlight!important}
.ark-select::after{color:CanvasText}
.ark-tab[aria-selected=true]::after{content:"";position:absolute;inset:auto 0 0;border-top:3px solid Highlight}}`;
