import { cssRadius, parseRadius, type BorderOptions } from '../../node/attributes/border.ts';
import { addStyles, theme } from '../../node/stylesheet.ts';
import type { Owner } from '../../state/owner.ts';
import { parseColor, type ColorInput } from '../../values/color.ts';
import { DialogAlignment } from '../../values/enums/overlay.ts';
import type { ShadowStyle } from '../../values/enums/paint.ts';
import { target } from '../../values/environment.ts';
import { parseLength, parseNonNegative, parseNonNegativeVp, toVp, type Length } from '../../values/length.ts';
import { warnUnknownFields } from '../../values/parse.ts';
import { cssShadow, parseShadow, type ShadowOptions } from '../../values/shadow.ts';
import { hostContent } from './content.ts';
import { Layer, type LayerOptions } from './layer.ts';

export interface DialogOptions extends Omit<LayerOptions, 'modal' | 'mask'> {
  alignment?: DialogAlignment;
  offset?: { dx?: Length; dy?: Length };
  /** The width, in columns of 100 vp. */
  gridCount?: number;
  /** False leaves the page usable. */
  isModal?: boolean;
  maskColor?: ColorInput;
  backgroundColor?: ColorInput;
  cornerRadius?: BorderOptions['radius'];
  width?: Length;
  height?: Length;
  borderWidth?: Length;
  borderColor?: ColorInput;
  shadow?: ShadowOptions | ShadowStyle;
  /** The content draws its own card, and has the whole window to do it in. */
  customStyle?: boolean;
}

const KNOWN = (
  'alignment offset gridCount isModal maskColor backgroundColor cornerRadius width height borderWidth borderColor shadow ' +
  'customStyle autoCancel cancel onWillDismiss onWillAppear onDidAppear onWillDisappear onDidDisappear'
).split(' ');

const PLACES = [
  'start center',
  'center',
  'end center',
  'center',
  'start',
  'start end',
  'center start',
  'center end',
  'end start',
  'end',
];
const MARGIN = 16;

const CSS = `
.ark-card{display:flex;flex-direction:column;margin:${MARGIN}px;max-height:90%;border-radius:32px;background:${theme.surface};
  overflow:hidden auto;scrollbar-width:thin}`;

/** A dialog's layer, with its panel styled and placed, and still empty. */
export class Dialog extends Layer {
  constructor(
    api: string,
    owner: Owner | null,
    private readonly settings: DialogOptions,
    ownOptions: readonly string[],
  ) {
    const modal = settings.isModal !== false;
    super(api, owner, {
      ...settings,
      modal,
      mask: modal ? (settings.maskColor ?? '#33000000') : undefined,
      autoCancel: modal && settings.autoCancel,
    });
    warnUnknownFields(api, settings, [...KNOWN, ...ownOptions]);
    addStyles(CSS);
    this.element.role = 'dialog';
    this.style();
    const restyle = (): void => this.style();
    addEventListener('resize', restyle);
    this.onDispose(() => removeEventListener('resize', restyle));
  }

  private get width(): number {
    const { width, gridCount = 4 } = this.settings;
    return Math.min(
      innerWidth - 2 * MARGIN,
      toVp(parseNonNegative(width) ?? (gridCount > 0 ? gridCount : 4) * 100, innerWidth),
    );
  }

  private get height(): number | undefined {
    const height = parseNonNegative(this.settings.height);
    return height === undefined ? undefined : toVp(height, innerHeight);
  }

  private style(): void {
    const { alignment = DialogAlignment.Default, offset, customStyle, ...card } = this.settings;
    const { style } = this.panel;
    // A phone's dialogs moved from the bottom to the middle with API 12.
    style.placeSelf =
      PLACES[alignment === DialogAlignment.Default && target.api < 12 ? DialogAlignment.Bottom : alignment];
    style.translate = `${toVp(parseLength(offset?.dx) ?? 0, innerWidth)}px ${toVp(parseLength(offset?.dy) ?? 0, innerHeight)}px`;
    if (customStyle) return;
    const shadow = parseShadow(card.shadow);
    this.panel.classList.add('ark-card');
    style.width = `${this.width}px`;
    style.height = this.height === undefined ? '' : `${this.height}px`;
    style.backgroundColor = parseColor(card.backgroundColor) ?? '';
    style.borderRadius = cssRadius(parseRadius(card.cornerRadius), false);
    style.outline = `${parseNonNegativeVp(card.borderWidth) ?? 0}px solid ${parseColor(card.borderColor) ?? '#000'}`;
    style.boxShadow = shadow ? cssShadow(shadow) : '';
  }

  /** Fills the panel with what `build` makes. */
  host(build: () => void): void {
    const room = (): [number, number] =>
      this.settings.customStyle ? [innerWidth, innerHeight] : [this.width, this.height ?? innerHeight * 0.9];
    // A dialog needs a name, and its first words are usually its title.
    const name = (): void =>
      void (this.element.ariaLabel = this.panel.querySelector('.ark-text')?.textContent || 'Dialog');
    this.panel.append(hostContent(this, build, room, name).element);
  }

  show(): void {
    this.open({ opacity: 0, scale: 0.9 });
  }
}
