import type { ArkNode } from '../../node/node.ts';
import { addStyles, theme } from '../../node/stylesheet.ts';
import type { Owner } from '../../state/owner.ts';
import { parseColor } from '../../values/color.ts';
import { Placement } from '../../values/enums/overlay.ts';
import { parseNonNegativeVp, parseVp } from '../../values/length.ts';
import { clamp, parseText } from '../../values/parse.ts';
import { followAnchor, placeBeside } from './anchor.ts';
import { hostContent } from './content.ts';
import { html, Layer, type LayerOptions } from './layer.ts';
import type { PopupOptions } from './options.ts';

const ARROW = 8;

const CSS = `
.ark-popup{position:absolute;width:max-content;max-width:min(400px,100% - 16px);border-radius:20px;background:${theme.surface};
  filter:drop-shadow(0 2px 10px #0003)}
.ark-popup>p{margin:0;padding:12px 16px;font-size:14px;line-height:1.35;white-space:pre-wrap;overflow-wrap:anywhere}
.ark-popup>footer{display:flex;justify-content:end;margin:-8px 4px 4px;font-size:14px}
.ark-popup>i{position:absolute;z-index:-1;width:12px;height:12px;margin:-6px;rotate:45deg;background:inherit}`;

/** A bubble's layer, with its panel styled and its arrow in it. */
export class Popup extends Layer {
  readonly arrow = html('i');

  constructor(
    owner: Owner | null,
    layerOptions: Omit<LayerOptions, 'modal'>,
    private readonly anchor: Element,
    private readonly settings: PopupOptions,
  ) {
    super('Popup', owner, { ...layerOptions, modal: false });
    const { panel, arrow } = this;
    const [width, radius] = [settings.width, settings.radius].map(parseNonNegativeVp);
    addStyles(CSS);
    panel.classList.add('ark-popup');
    panel.style.backgroundColor = parseColor(settings.popupColor) ?? '';
    if (width !== undefined) panel.style.width = `${width}px`;
    if (radius !== undefined) panel.style.borderRadius = `${radius}px`;
    arrow.hidden = settings.enableArrow === false;
    panel.append(arrow);
  }

  readonly place = (): void => {
    const { panel, arrow, settings: options } = this;
    const anchor = this.anchor.getBoundingClientRect();
    const placement = options.placement ?? (options.placementOnTop ? Placement.Top : Placement.Bottom);
    const gap = (parseVp(options.targetSpace) ?? 8) + (arrow.hidden ? 0 : ARROW);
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

  show(): void {
    this.open({ opacity: 0 });
    followAnchor(this, this.place);
  }
}

export function openPopup(node: ArkNode, options: PopupOptions, closing: () => void): Layer {
  const { mask = true, builder } = options;
  const layerOptions = {
    mask: typeof mask === 'object' ? mask.color : mask ? (options.maskColor ?? '#00000000') : undefined,
    autoCancel: options.autoCancel,
    onWillAppear: () => options.onStateChange?.({ isVisible: true }),
    onWillDisappear: () => [closing(), options.onStateChange?.({ isVisible: false })],
  };
  const layer = new Popup(node, layerOptions, node.element as HTMLElement, options);
  const { panel, place } = layer;
  const buttons = [options.primaryButton, options.secondaryButton].flatMap((button) => {
    const onclick = (): void => {
      layer.call("a popup's action", button?.action);
      layer.close();
    };
    return button ? html('button', { className: 'ark-action', onclick }, parseText(button.value)) : [];
  });
  const width = parseNonNegativeVp(options.width);
  panel.role = builder || buttons.length > 0 ? 'dialog' : 'status';
  panel.ariaLabel = parseText(options.message) ?? 'Popup';
  if (builder)
    panel.append(
      hostContent(layer, builder, () => [width ?? Math.min(400, innerWidth - 16), innerHeight - 16], place)
        .element,
    );
  else
    panel.append(
      html('p', {}, parseText(options.message)),
      ...(buttons.length > 0 ? [html('footer', {}, ...buttons)] : []),
    );
  layer.show();
  if (panel.role === 'dialog' && mask) panel.focus({ preventScroll: true });
  return layer;
}
