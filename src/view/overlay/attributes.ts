// The part of menus, popups and sheets that every page carries. The rest loads when one is first bound.
import { attribute, takingFunction, type Attribute, type TakingFunction } from '../../node/attribute.ts';
import { trackLoad } from '../../node/frame.ts';
import { UNSET } from '../../node/initial.ts';
import type { ArkNode } from '../../node/node.ts';
import { parseBuilder, type CustomBuilder } from '../../node/slot.ts';
import { ResponseType } from '../../values/enums/overlay.ts';
import { parseBoolean } from '../../values/parse.ts';
import { reportError } from '../../values/report.ts';
import { enumOf, withSignatures, type AnyParser } from '../../values/takes.ts';
import type { BoundName } from './bindings.ts';
import {
  coverOptions,
  menuContent,
  menuOptions,
  popupOptions,
  sheetOptions,
  type ContentCoverOptions,
  type MenuElement,
  type MenuOptions,
  type PopupOptions,
  type SheetOptions,
} from './options.ts';

/* @__NO_SIDE_EFFECTS__ */
function bound<Args extends unknown[]>(
  name: BoundName,
  ...signatures: (readonly AnyParser[])[]
): TakingFunction<Attribute<Args, Args>> {
  const paint = (node: ArkNode): void =>
    void trackLoad(
      import('./bindings.ts').then(
        ({ update }) => update(node, name),
        (error) => reportError(error, `loading ${name}`, node.path),
      ),
    );
  return takingFunction(
    attribute(
      withSignatures((...args: Args) => args, ...signatures),
      UNSET,
      { paint },
    ),
  );
}

type Menu = MenuElement[] | CustomBuilder;

export const overlayAttributes = {
  /** A menu that a click opens, or, with `isShow` first, that state does. */
  bindMenu: bound<
    [content: Menu, options?: MenuOptions] | [isShow: boolean, content: Menu, options?: MenuOptions]
  >('bindMenu', [menuContent, menuOptions], [parseBoolean, menuContent, menuOptions]),
  /** A menu that a right click or a long press opens, or, with `isShow` first, that state does. */
  bindContextMenu: bound<
    | [content: CustomBuilder, on: ResponseType, options?: MenuOptions]
    | [isShow: boolean, content: CustomBuilder, options?: MenuOptions]
  >(
    'bindContextMenu',
    [parseBuilder, enumOf(ResponseType), menuOptions],
    [parseBoolean, parseBuilder, menuOptions],
  ),
  /** A bubble that points at the node. `show` takes `$$`. */
  bindPopup: bound<[show: boolean, options: PopupOptions]>('bindPopup', [parseBoolean, popupOptions]),
  /** A sheet that slides up over the page. `isShow` takes `$$`. */
  bindSheet: bound<[isShow: boolean, builder: CustomBuilder, options?: SheetOptions]>('bindSheet', [
    parseBoolean,
    parseBuilder,
    sheetOptions,
  ]),
  /** A cover for the whole page. `isShow` takes `$$`. */
  bindContentCover: bound<[isShow: boolean, builder: CustomBuilder, options?: ContentCoverOptions]>(
    'bindContentCover',
    [parseBoolean, parseBuilder, coverOptions],
  ),
};
