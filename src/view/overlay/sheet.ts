import { addHandlePan } from '../../node/gesture/handle.ts';
import { PanDirection } from '../../node/gesture/pan.ts';
import type { ArkNode } from '../../node/node.ts';
import type { CustomBuilder } from '../../node/slot.ts';
import { addStyles, theme } from '../../node/stylesheet.ts';
import type { Owner } from '../../state/owner.ts';
import { Glide } from '../../style/animation/glide.ts';
import { parseColor } from '../../values/color.ts';
import { DismissReason, ModalTransition, SheetSize, SheetType } from '../../values/enums/overlay.ts';
import { enumOf } from '../../values/takes.ts';
import { density } from '../../values/environment.ts';
import { parseNonNegative, toVp, type Length } from '../../values/length.ts';
import { parseText } from '../../values/parse.ts';
import { hostContent } from './content.ts';
import { closeButton, html, Layer, type LayerOptions } from './layer.ts';
import type { ContentCoverOptions, SheetOptions } from './options.ts';

const CSS = `
.ark-sheet{place-self:end center;display:flex;flex-direction:column;max-height:calc(100% - 8px);border-radius:32px 32px 0 0;
  background:light-dark(#f1f3f5,#202224);overflow:clip}
.ark-sheet[data-centred]{place-self:center;border-radius:32px}
.ark-sheet>header{flex:none;min-height:16px;touch-action:none;user-select:none}
.ark-sheet>header[data-bar]{cursor:grab;background:linear-gradient(${theme.divider},${theme.divider}) 50% 8px/48px 4px no-repeat}
.ark-sheet>header>:is(h2,p){margin:0 64px 8px 16px;font:inherit;font-size:14px;color:${theme.hint}}
.ark-sheet>header>h2{margin-top:24px;font-size:20px;font-weight:700;color:inherit}
.ark-sheet>header>.ark-root{margin:16px 0 0}
.ark-sheet>div{overflow:hidden auto;scrollbar-width:thin}
.ark-sheet>.ark-action{position:absolute;z-index:1;top:16px;inset-inline-end:16px;width:40px;padding:0;color:inherit;background-color:${theme.field}}`;

const SETTLE_MS = 250;
/** A sheet that is let go aims as far as it would get in this long at the same speed. */
const COAST_SECONDS = 0.1;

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

/** A sheet's layer, with its header, its close button and a body that is still empty. */
export class Sheet extends Layer {
  readonly header = html('header');
  readonly body = html('div');
  readonly closeButton = closeButton(this);
  private readonly detents: (SheetSize | Length | undefined)[];
  private readonly settling = new Glide(this);
  private detent: SheetSize | Length | undefined;

  constructor(
    owner: Owner | null,
    layerOptions: Omit<LayerOptions, 'modal'>,
    private readonly settings: SheetOptions,
  ) {
    const passive = settings.enableOutsideInteractive;
    super('Sheet', owner, {
      autoCancel: !passive,
      ...layerOptions,
      modal: !passive,
      mask: passive ? undefined : (settings.maskColor ?? '#33000000'),
    });
    this.detents = (settings.detents ?? [settings.height]).filter(
      (size, index) => index === 0 || size !== undefined,
    );
    this.detent = this.detents[0];
    addStyles(CSS);
    this.element.role = 'dialog';
    this.panel.classList.add('ark-sheet');
    this.panel.style.backgroundColor = parseColor(settings.backgroundColor) ?? '';
    this.panel.append(this.header, this.body, ...(settings.showClose === false ? [] : [this.closeButton]));
  }

  private get isCentred(): boolean {
    return innerWidth >= 600 && this.settings.preferType !== SheetType.BOTTOM;
  }

  get width(): number {
    const width = parseNonNegative(this.settings.width) ?? (innerWidth < 600 ? innerWidth : 480);
    return Math.min(innerWidth, toVp(width, innerWidth));
  }

  /** Sizes the panel for the window and the detent, and gives the room that leaves for the content. */
  readonly fit = (): [number, number] => {
    const { panel, header, detent, isCentred, width } = this;
    const height = isCentred && detent === undefined ? Math.min(560, innerHeight * 0.9) : heightOf(detent);
    panel.toggleAttribute('data-centred', isCentred);
    panel.style.width = `${width}px`;
    panel.style.height = height === undefined ? '' : `${height}px`;
    header.toggleAttribute('data-bar', !isCentred && (this.settings.dragBar ?? this.detents.length > 1));
    return [width, (height ?? innerHeight - 8) - header.offsetHeight];
  };

  /** `refit` runs when a drag has ended, and must call `fit`. */
  show(refit: () => void): void {
    const { header, panel } = this;
    let from = 0;
    this.open(this.isCentred ? { opacity: 0, scale: 0.9 } : { translate: '0 100%' });
    addHandlePan(header, {}, () => ({ direction: PanDirection.Vertical }), {
      onActionStart: () => {
        this.settling.stop();
        from = panel.offsetHeight;
      },
      onActionUpdate: ({ offsetY }) => (panel.style.height = `${Math.max(0, from - offsetY)}px`),
      onActionEnd: ({ velocityY }) => this.settle(velocityY, refit),
      onActionCancel: () => this.settle(0, refit),
    });
  }

  /** Goes to the nearest detent, or away. */
  private settle(velocity: number, refit: () => void): void {
    const { header, body, panel } = this;
    const released = panel.offsetHeight;
    const aim = released - velocity * COAST_SECONDS;
    const stops = this.detents.map((size) => ({
      size,
      height: heightOf(size) ?? header.offsetHeight + body.scrollHeight,
    }));
    const [nearest] = stops.sort((a, b) => Math.abs(a.height - aim) - Math.abs(b.height - aim));
    const lowest = Math.min(...stops.map(({ height }) => height));
    if (released < lowest && aim < lowest * 0.7) this.dismiss(DismissReason.SLIDE_DOWN);
    if (!this.isOpen) return;
    if (nearest.size !== this.detent)
      this.call('onDetentsDidChange', () =>
        this.settings.onDetentsDidChange?.(nearest.height * density.peek()),
      );
    this.detent = nearest.size;
    refit();
    const rest = panel.offsetHeight;
    const step = (progress: number): void => {
      panel.style.height = `${released + (rest - released) * progress}px`;
    };
    this.settling.start(SETTLE_MS, step, this.fit);
  }
}

export function openSheet(
  node: ArkNode,
  builder: CustomBuilder,
  options: SheetOptions = {},
  closing: () => void,
): Layer {
  const { title } = options;
  const onWillDismiss = options.onWillDismiss ?? options.shouldDismiss;
  const sheet = new Sheet(node, { ...layerOptions(options, closing), onWillDismiss }, options);
  const heading = typeof title === 'object' ? parseText(title.title) : undefined;
  sheet.element.ariaLabel = heading ?? 'Sheet';
  if (typeof title === 'object')
    sheet.header.append(html('h2', {}, heading), html('p', {}, parseText(title.subtitle)));
  sheet.show(() => content.refit());
  const content = hostContent(sheet, builder, sheet.fit);
  sheet.body.append(content.element);
  if (typeof title === 'function')
    sheet.header.append(
      hostContent(sheet, title, () => [sheet.width - 56, innerHeight / 2], content.refit).element,
    );
  return sheet;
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
