import { addStyles, adoptStyles, theme } from '../../node/stylesheet.ts';
import { DEFAULT_FAMILY } from '../../text/style.ts';
import { parseColor, type ColorInput } from '../../values/color.ts';
import { Alignment } from '../../values/enums/layout.ts';
import { cssLength, parseLength, parseNonNegative, type Length } from '../../values/length.ts';
import { clamp, parseText } from '../../values/parse.ts';
import { AraratError, message } from '../../values/report.ts';
import type { ResourceStr } from '../../values/resource.ts';
import { checked, enumOf, fields, keep } from '../../values/takes.ts';

export interface ShowToastOptions {
  message: ResourceStr;
  /** In ms, from 1500 to 10000. */
  duration?: number;
  /** The distance from the bottom of the window. 80 vp by default. */
  bottom?: Length;
  alignment?: Alignment;
  offset?: { dx?: Length; dy?: Length };
  backgroundColor?: ColorInput;
  textColor?: ColorInput;
}

const FADE_MS = 200;

const CSS = `
.ark-toasts{position:fixed;inset:0;width:auto;height:auto;margin:0;padding:80px 16px 0;border:0;background:none;
  display:grid;pointer-events:none;overflow:hidden}
.ark-toast{box-sizing:border-box;max-width:min(400px,100%);min-height:36px;padding:8px 16px;border-radius:18px;
  font:14px/20px ${DEFAULT_FAMILY};text-align:center;white-space:pre-wrap;overflow-wrap:anywhere;
  color:${theme.text};background:${theme.surface};box-shadow:0 4px 20px #00000026,0 0 1px #00000040;outline:1px solid #0000}`;

let region: HTMLElement | undefined;

/** A screen reader announces what is added to a live region, but only to one that was there before. */
function liveRegion(): HTMLElement {
  if (region?.isConnected) return region;
  addStyles(CSS);
  region = Object.assign(document.createElement('div'), {
    className: 'ark-toasts',
    role: 'status',
    popover: 'manual',
  });
  document.body.append(region);
  adoptStyles(region);
  return region;
}

function show(options: ShowToastOptions): void {
  const text = parseText(options?.message);
  if (text === undefined)
    throw new AraratError(
      message('toast_message', 'A toast has no message.', 'Pass { message }.'),
      'promptAction.showToast',
      401,
    );
  const toast = Object.assign(document.createElement('div'), { className: 'ark-toast', textContent: text });
  const cell = enumOf(Alignment)(options.alignment) ?? Alignment.Bottom;
  const places = ['start', 'center', 'end'];
  const viewport = (length: ReturnType<typeof parseLength>): string =>
    cssLength(length ?? 0).replace('%', 'vh');
  Object.assign(toast.style, {
    placeSelf: `${places[Math.floor(cell / 3)]} ${places[cell % 3]}`,
    marginBottom: viewport(parseNonNegative(options.bottom) ?? 80),
    translate: `${cssLength(parseLength(options.offset?.dx) ?? 0)} ${cssLength(parseLength(options.offset?.dy) ?? 0)}`,
    background: parseColor(options.backgroundColor) ?? '',
    color: parseColor(options.textColor) ?? '',
  });

  const host = liveRegion();
  // Showing it again puts it above a dialog that has opened since.
  host.togglePopover(false);
  host.togglePopover(true);
  const duration = clamp(options.duration || 0, 1500, 10_000);
  requestAnimationFrame(() => {
    host.replaceChildren(toast);
    const fade = FADE_MS / duration;
    toast.animate(
      { opacity: [0, 1, 1, 0], offset: [0, fade, 1 - fade, 1] },
      { duration, fill: 'forwards' },
    ).onfinish = () => toast.remove();
  });
}

/** Shows a short message over the page. It takes the place of one that is still showing. */
export const showToast = /* @__PURE__ */ checked(
  'promptAction.showToast',
  [
    /* @__PURE__ */ fields({
      message: keep,
      duration: keep,
      bottom: keep,
      alignment: keep,
      offset: keep,
      backgroundColor: keep,
      textColor: keep,
    }),
  ],
  show,
);
