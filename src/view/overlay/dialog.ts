import { cssRadius, parseRadius } from '../../node/attributes/border.ts';
import { addStyles, theme } from '../../node/stylesheet.ts';
import type { Owner } from '../../state/owner.ts';
import { parseColor } from '../../values/color.ts';
import { DialogAlignment } from '../../values/enums/overlay.ts';
import { target } from '../../values/environment.ts';
import { parseLength, parseNonNegative, parseNonNegativeVp, toVp } from '../../values/length.ts';
import { parseBoolean } from '../../values/parse.ts';
import { cssShadow, parseShadow } from '../../values/shadow.ts';
import { callback, enumOf, fields, plain, type FieldTable, type InputOf } from '../../values/takes.ts';
import { hostContent } from './content.ts';
import { Layer, type DismissAction, type LayerOptions } from './layer.ts';
import { action } from './options.ts';

/** A dialog's options: its own, and those that all have. */
/* @__NO_SIDE_EFFECTS__ */
export function dialogOptions<Own extends FieldTable>(own: Own) {
  return fields({
    alignment: enumOf(DialogAlignment),
    offset: fields({ dx: parseLength, dy: parseLength }),
    /** The width, in columns of 100 vp. */
    gridCount: plain<number>,
    /** False leaves the page usable. */
    isModal: parseBoolean,
    maskColor: parseColor,
    backgroundColor: parseColor,
    cornerRadius: parseRadius,
    width: parseNonNegative,
    height: parseNonNegative,
    borderWidth: parseNonNegativeVp,
    borderColor: parseColor,
    shadow: parseShadow,
    /** Whether a press outside dismisses it. */
    autoCancel: parseBoolean,
    /** The user dismissed it. */
    cancel: action,
    /** Takes the place of dismissing, and may call `dismiss` itself. */
    onWillDismiss: callback<(action: DismissAction) => void>,
    onWillAppear: action,
    onDidAppear: action,
    onWillDisappear: action,
    onDidDisappear: action,
    ...own,
  });
}

/** For a dialog whose content is the app's. */
export const customDialogOptions = dialogOptions({ builder: callback, customStyle: parseBoolean });

export interface DialogOptions extends InputOf<ReturnType<typeof dialogOptions<Record<never, never>>>> {
  /** The content draws its own card, and has the whole window to do it in. */
  customStyle?: boolean;
}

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
    private readonly settings: DialogOptions & Pick<LayerOptions, 'container'>,
  ) {
    const modal = settings.isModal !== false;
    super(api, owner, {
      ...settings,
      modal,
      mask: modal ? (settings.maskColor ?? '#33000000') : undefined,
      autoCancel: modal && settings.autoCancel,
    });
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
