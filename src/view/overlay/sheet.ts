import type { ArkNode } from '../../node/node.ts';
import type { CustomBuilder } from '../../node/slot.ts';
import { addStyles, theme } from '../../node/stylesheet.ts';
import { parseColor } from '../../values/color.ts';
import { DismissReason, ModalTransition, SheetSize, SheetType } from '../../values/enums/overlay.ts';
import { enumOf } from '../../values/takes.ts';
import { density } from '../../values/environment.ts';
import { parseNonNegative, toVp, type Length } from '../../values/length.ts';
import { parseText } from '../../values/parse.ts';
import { hostContent } from './content.ts';
import { html, Layer, type LayerOptions } from './layer.ts';
import type { ContentCoverOptions, SheetOptions } from './options.ts';

const CSS = `
.ark-sheet{place-self:end center;display:flex;flex-direction:column;max-height:calc(100% - 8px);border-radius:32px 32px 0 0;
  background:light-dark(#f1f3f5,#202224);overflow:clip;transition:height .25s}
.ark-sheet[data-centred]{place-self:center;border-radius:32px}
.ark-sheet>header{flex:none;min-height:16px;touch-action:none;user-select:none}
.ark-sheet>header[data-bar]{cursor:grab;background:linear-gradient(${theme.divider},${theme.divider}) 50% 8px/48px 4px no-repeat}
.ark-sheet>header>:is(h2,p){margin:0 64px 8px 16px;font:inherit;font-size:14px;color:${theme.hint}}
.ark-sheet>header>h2{margin-top:24px;font-size:20px;font-weight:700;color:inherit}
.ark-sheet>header>.ark-root{margin:16px 0 0}
.ark-sheet>div{overflow:hidden auto;scrollbar-width:thin}
.ark-sheet>.ark-action{position:absolute;z-index:1;top:16px;inset-inline-end:16px;width:40px;padding:0;color:inherit;background-color:${theme.field}}`;

function layerOptions(
  options: SheetOptions | ContentCoverOptions,
  closing: () => void,
): Omit<LayerOptions, 'modal'> {
  const { onWillAppear, onAppear, onDisappear, onWillDismiss } = options;
  const onWillDisappear = (): unknown => [closing(), options.onWillDisappear?.()];
  return { onWillAppear, onDidAppear: onAppear, onWillDisappear, onDidDisappear: onDisappear, onWillDismiss };
}

/** Undefined for the height of the content. No sheet is 2 vp high, so up to there a number is a SheetSize. */
function heightOf(given: SheetSize | Length | undefined): number | undefined {
  const size = enumOf(SheetSize)(given as SheetSize) ?? given;
  if (size === SheetSize.FIT_CONTENT) return undefined;
  const length = size === SheetSize.LARGE ? undefined : parseNonNegative(size);
  return Math.min(
    innerHeight - 8,
    size === SheetSize.MEDIUM ? innerHeight * 0.6 : toVp(length ?? Infinity, innerHeight),
  );
}

/** Lets the header be dragged. `settle` gets the height at which it was let go. */
function allowDragging(header: HTMLElement, panel: HTMLElement, settle: (height: number) => void): void {
  header.onpointerdown = (down) => {
    const from = panel.offsetHeight;
    header.onpointermove = (move) => {
      if (move.buttons === 0 || Math.abs(move.clientY - down.clientY) < 4) return;
      header.setPointerCapture(move.pointerId);
      panel.style.transition = 'none';
      panel.style.height = `${Math.max(0, from + down.clientY - move.clientY)}px`;
    };
    header.onlostpointercapture = () => {
      header.onpointermove = null;
      const height = panel.offsetHeight;
      panel.style.transition = '';
      settle(height);
    };
  };
}

export function openSheet(
  node: ArkNode,
  builder: CustomBuilder,
  options: SheetOptions = {},
  closing: () => void,
): Layer {
  const { title, preferType = SheetType.CENTER, enableOutsideInteractive: passive = false } = options;
  const layer = new Layer('Sheet', node, {
    ...layerOptions(options, closing),
    onWillDismiss: options.onWillDismiss ?? options.shouldDismiss,
    modal: !passive,
    mask: passive ? undefined : (options.maskColor ?? '#33000000'),
    autoCancel: !passive,
  });
  const { panel } = layer;
  const centred = (): boolean => innerWidth >= 600 && preferType !== SheetType.BOTTOM;
  const detents = (options.detents ?? [options.height]).filter(
    (size, index) => index === 0 || size !== undefined,
  );
  const header = html('header');
  let detent = detents[0];
  const width = (): number =>
    Math.min(
      innerWidth,
      toVp(parseNonNegative(options.width) ?? (innerWidth < 600 ? innerWidth : 480), innerWidth),
    );
  const room = (): [number, number] => {
    const height = centred() && detent === undefined ? Math.min(560, innerHeight * 0.9) : heightOf(detent);
    panel.toggleAttribute('data-centred', centred());
    panel.style.width = `${width()}px`;
    panel.style.height = height === undefined ? '' : `${height}px`;
    header.toggleAttribute('data-bar', !centred() && (options.dragBar ?? detents.length > 1));
    return [width(), (height ?? innerHeight - 8) - header.offsetHeight];
  };

  addStyles(CSS);
  panel.classList.add('ark-sheet');
  panel.style.backgroundColor = parseColor(options.backgroundColor) ?? '';
  const heading = typeof title === 'object' ? parseText(title.title) : undefined;
  Object.assign(layer.element, { role: 'dialog', ariaLabel: heading ?? 'Sheet' });
  if (typeof title === 'object')
    header.append(html('h2', {}, heading), html('p', {}, parseText(title.subtitle)));
  const body = html('div');
  const close = html(
    'button',
    { className: 'ark-action', ariaLabel: 'Close', onclick: () => layer.dismiss(DismissReason.CLOSE_BUTTON) },
    '✕',
  );
  panel.append(header, body, ...(options.showClose === false ? [] : [close]));
  layer.open(centred() ? { opacity: 0, scale: 0.9 } : { translate: '0 100%' });
  const content = hostContent(layer, builder, room);
  body.append(content.element);
  if (typeof title === 'function')
    header.append(hostContent(layer, title, () => [width() - 56, innerHeight / 2], content.refit).element);

  allowDragging(header, panel, (released) => {
    const stops = detents.map((size) => ({
      size,
      height: heightOf(size) ?? header.offsetHeight + body.scrollHeight,
    }));
    const [nearest] = stops.sort((a, b) => Math.abs(a.height - released) - Math.abs(b.height - released));
    if (released < Math.min(...stops.map(({ height }) => height)) * 0.7)
      layer.dismiss(DismissReason.SLIDE_DOWN);
    if (!layer.isOpen) return;
    if (nearest.size !== detent)
      layer.call('onDetentsDidChange', () => options.onDetentsDidChange?.(nearest.height * density.peek()));
    detent = nearest.size;
    content.refit();
  });
  return layer;
}

export function openCover(
  node: ArkNode,
  builder: CustomBuilder,
  options: ContentCoverOptions = {},
  closing: () => void,
): Layer {
  const layer = new Layer('ContentCover', node, {
    ...layerOptions(options, closing),
    modal: true,
    autoCancel: false,
  });
  layer.element.ariaLabel = 'Cover';
  layer.panel.style.backgroundColor = parseColor(options.backgroundColor) ?? '';
  layer.open(
    [{ translate: '0 100%' }, undefined, { opacity: 0 }][options.modalTransition ?? ModalTransition.DEFAULT],
  );
  layer.panel.append(hostContent(layer, builder, () => [innerWidth, innerHeight]).element);
  return layer;
}
