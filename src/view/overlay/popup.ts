import type { ArkNode } from '../../node/node.ts';
import { addStyles, theme } from '../../node/stylesheet.ts';
import { parseColor } from '../../values/color.ts';
import { Placement } from '../../values/enums/overlay.ts';
import { parseNonNegativeVp, parseVp } from '../../values/length.ts';
import { clamp, parseText } from '../../values/parse.ts';
import { followAnchor, placeBeside } from './anchor.ts';
import { hostContent } from './content.ts';
import { html, Layer } from './layer.ts';
import type { PopupOptions } from './options.ts';

const ARROW = 8;

const CSS = `
.ark-popup{position:absolute;width:max-content;max-width:min(400px,100% - 16px);border-radius:20px;background:${theme.surface};
  filter:drop-shadow(0 2px 10px #0003)}
.ark-popup>p{margin:0;padding:12px 16px;font-size:14px;line-height:1.35;white-space:pre-wrap;overflow-wrap:anywhere}
.ark-popup>footer{display:flex;justify-content:end;margin:-8px 4px 4px;font-size:14px}
.ark-popup>i{position:absolute;z-index:-1;width:12px;height:12px;margin:-6px;rotate:45deg;background:inherit}`;

export function openPopup(node: ArkNode, options: PopupOptions, closing: () => void): Layer {
  const { mask = true, builder, enableArrow = true } = options;
  const layer = new Layer('Popup', node, {
    modal: false,
    mask: typeof mask === 'object' ? mask.color : mask ? (options.maskColor ?? '#00000000') : undefined,
    autoCancel: options.autoCancel,
    onWillAppear: () => options.onStateChange?.({ isVisible: true }),
    onWillDisappear: () => [closing(), options.onStateChange?.({ isVisible: false })],
  });
  const { panel } = layer;
  const arrow = html('i', { hidden: !enableArrow });
  const place = (): void => {
    const anchor = (node.element as HTMLElement).getBoundingClientRect();
    const placement = options.placement ?? (options.placementOnTop ? Placement.Top : Placement.Bottom);
    const gap = (parseVp(options.targetSpace) ?? 8) + (enableArrow ? ARROW : 0);
    const side = placeBeside(panel, anchor, placement, gap, [
      parseVp(options.offset?.x) ?? 0,
      parseVp(options.offset?.y) ?? 0,
    ]);
    const along = (middle: number, length: number): string =>
      `${length < 48 ? length / 2 : clamp(middle, 24, length - 24)}px`;
    const upright = side === 'top' || side === 'bottom';
    arrow.style.left = upright
      ? along(anchor.x + anchor.width / 2 - panel.offsetLeft, panel.offsetWidth)
      : side === 'left'
        ? '100%'
        : '0';
    arrow.style.top = upright
      ? side === 'top'
        ? '100%'
        : '0'
      : along(anchor.y + anchor.height / 2 - panel.offsetTop, panel.offsetHeight);
  };
  const buttons = [options.primaryButton, options.secondaryButton].flatMap((button) => {
    const onclick = (): void => {
      layer.call("a popup's action", button?.action);
      layer.close();
    };
    return button ? html('button', { className: 'ark-action', onclick }, parseText(button.value)) : [];
  });
  const [width, radius] = [options.width, options.radius].map(parseNonNegativeVp);
  addStyles(CSS);
  panel.classList.add('ark-popup');
  panel.style.backgroundColor = parseColor(options.popupColor) ?? '';
  if (width !== undefined) panel.style.width = `${width}px`;
  if (radius !== undefined) panel.style.borderRadius = `${radius}px`;
  panel.role = builder || buttons.length > 0 ? 'dialog' : 'status';
  panel.ariaLabel = parseText(options.message) ?? 'Popup';
  if (builder)
    panel.append(
      arrow,
      hostContent(layer, builder, () => [width ?? Math.min(400, innerWidth - 16), innerHeight - 16], place)
        .element,
    );
  else
    panel.append(
      arrow,
      html('p', {}, parseText(options.message)),
      ...(buttons.length > 0 ? [html('footer', {}, ...buttons)] : []),
    );
  layer.open({ opacity: 0 });
  followAnchor(layer, place);
  if (panel.role === 'dialog' && mask) panel.focus({ preventScroll: true });
  return layer;
}
