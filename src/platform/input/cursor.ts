import * as missing from '../../sdk/missing.generated.ts';
import { addStyles } from '../../node/stylesheet.ts';
import { warnUnsupported } from '../../values/report.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { PointerStyle } from './pointer.ts';

/** CSS's name for each PointerStyle, in order. A dash is one that CSS lacks. */
const CURSORS = `default e-resize w-resize s-resize n-resize ew-resize ns-resize ne-resize nw-resize se-resize
  sw-resize nesw-resize nwse-resize crosshair copy not-allowed - grabbing grab pointer help move col-resize
  row-resize cell crosshair text zoom-in zoom-out - - - - - - - - - all-scroll vertical-text crosshair - wait
  progress`;

function setCursor(style: PointerStyle): void {
  const name = CURSORS.split(/\s+/)[style] ?? '-';
  if (name === '-') return warnUnsupported(`PointerStyle.${PointerStyle[style] ?? style}`);
  addStyles('[data-ark-cursor]{&,*{cursor:var(--ark-cursor)!important}}');
  document.documentElement.toggleAttribute('data-ark-cursor', true);
  document.documentElement.style.setProperty('--ark-cursor', name);
}

function restoreDefault(): void {
  document.documentElement.removeAttribute('data-ark-cursor');
}

/** Sets the mouse's pointer for the whole page. */
export const cursorControl = { setCursor, restoreDefault };

export const getCursorController = (): typeof cursorControl =>
  addStandIns({ ...cursorControl }, missing.CursorController);
