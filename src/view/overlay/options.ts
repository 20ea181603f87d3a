// What the overlays that a node binds take. It is apart from their code, which loads when one is first bound.
import { parseRadius } from '../../node/attributes/border.ts';
import { parseBuilder } from '../../node/slot.ts';
import { parseColor } from '../../values/color.ts';
import { ModalTransition, Placement, SheetSize, SheetType } from '../../values/enums/overlay.ts';
import { parseNonNegative, parseNonNegativeVp, parseVp, type Length } from '../../values/length.ts';
import { parseBoolean, parseText } from '../../values/parse.ts';
import { parsePicture } from '../../values/picture.ts';
import type { ResourceStr } from '../../values/resource.ts';
import {
  callback,
  either,
  enumOf,
  fields,
  like,
  listOf,
  partOfEnum,
  plain,
  type FieldTable,
  type InputOf,
} from '../../values/takes.ts';
import type { DismissAction } from './layer.ts';

export const action = callback<() => void>;
const offset = fields({ x: parseVp, y: parseVp });

const menuElement = fields({ value: parseText, icon: parsePicture, enabled: parseBoolean, action });

export interface MenuElement extends InputOf<typeof menuElement> {
  value: ResourceStr;
  action: () => void;
}

export const menuContent = either(listOf(menuElement), parseBuilder);

export const menuOptions = fields({
  title: parseText,
  placement: enumOf(Placement),
  offset,
  backgroundColor: parseColor,
  borderRadius: parseRadius,
  aboutToAppear: action,
  onAppear: action,
  aboutToDisappear: action,
  onDisappear: action,
});

export interface MenuOptions extends InputOf<typeof menuOptions> {}

const popupButton = fields({ value: parseText, action });

export const popupOptions = fields({
  message: parseText,
  builder: parseBuilder,
  primaryButton: popupButton,
  secondaryButton: popupButton,
  placement: enumOf(Placement),
  placementOnTop: parseBoolean,
  offset,
  targetSpace: parseVp,
  enableArrow: parseBoolean,
  popupColor: parseColor,
  /** False lets input through to the page. */
  mask: either(parseBoolean, fields({ color: parseColor })),
  maskColor: parseColor,
  autoCancel: parseBoolean,
  width: parseNonNegativeVp,
  radius: parseNonNegativeVp,
  onStateChange: callback<(event: { isVisible: boolean }) => void>,
});

/** Give it a `message`, or a `builder`. */
export interface PopupOptions extends InputOf<typeof popupOptions> {}

/* @__NO_SIDE_EFFECTS__ */
function modalOptions<Own extends FieldTable>(own: Own) {
  return fields({
    backgroundColor: parseColor,
    onWillAppear: action,
    onAppear: action,
    onWillDisappear: action,
    onDisappear: action,
    onWillDismiss: callback<(action: DismissAction) => void>,
    ...own,
  });
}

export const coverOptions = modalOptions({ modalTransition: enumOf(ModalTransition) });

export interface ContentCoverOptions extends InputOf<typeof coverOptions> {}

export const sheetOptions = modalOptions({
  height: plain<SheetSize | Length>,
  /** The heights that dragging stops at. It opens at the first. */
  detents: like([listOf(plain)], plain<(SheetSize | Length | undefined)[]>),
  width: parseNonNegative,
  dragBar: parseBoolean,
  showClose: parseBoolean,
  maskColor: parseColor,
  /** On a wide window, CENTER is the default. A narrow one always has BOTTOM. */
  preferType: partOfEnum('SheetType', SheetType, {
    POPUP: 'CENTER',
    SIDE: 'CENTER',
    CONTENT_COVER: 'CENTER',
  }),
  title: either(fields({ title: parseText, subtitle: parseText }), parseBuilder),
  enableOutsideInteractive: parseBoolean,
  shouldDismiss: callback<(sheet: { dismiss(): void }) => void>,
  /** In px. */
  onDetentsDidChange: callback<(height: number) => void>,
});

export interface SheetOptions extends InputOf<typeof sheetOptions> {}
