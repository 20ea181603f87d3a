// The part of menus, popups and sheets that every page carries. The rest loads when one is first bound.
import { attribute, takingFunction, type Attribute, type TakingFunction } from '../../node/attribute.ts';
import { trackLoad } from '../../node/frame.ts';
import type { ArkNode } from '../../node/node.ts';
import type { CustomBuilder } from '../../node/slot.ts';
import type { ResponseType } from '../../values/enums/overlay.ts';
import { reportError } from '../../values/report.ts';
import type { BoundName } from './bindings.ts';
import type { MenuElement, MenuOptions } from './menu.ts';
import type { PopupOptions } from './popup.ts';
import type { ContentCoverOptions, SheetOptions } from './sheet.ts';

/* @__NO_SIDE_EFFECTS__ */
function bound<Args extends unknown[]>(name: BoundName): TakingFunction<Attribute<Args, Args>> {
  const paint = (node: ArkNode): void =>
    void trackLoad(
      import('./bindings.ts').then(
        ({ update }) => update(node, name),
        (error) => reportError(error, `loading ${name}`, node.path),
      ),
    );
  return takingFunction(attribute((...args: Args) => args, { paint }));
}

type Menu = MenuElement[] | CustomBuilder;

export const overlayAttributes = {
  /** A menu that a click opens, or, with `isShow` first, that state does. */
  bindMenu: bound<
    [content: Menu, options?: MenuOptions] | [isShow: boolean, content: Menu, options?: MenuOptions]
  >('bindMenu'),
  /** A menu that a right click or a long press opens, or, with `isShow` first, that state does. */
  bindContextMenu: bound<
    | [content: CustomBuilder, on: ResponseType, options?: MenuOptions]
    | [isShow: boolean, content: CustomBuilder, options?: MenuOptions]
  >('bindContextMenu'),
  /** A bubble that points at the node. `show` takes `$$`. */
  bindPopup: bound<[show: boolean, options: PopupOptions]>('bindPopup'),
  /** A sheet that slides up over the page. `isShow` takes `$$`. */
  bindSheet: bound<[isShow: boolean, builder: CustomBuilder, options?: SheetOptions]>('bindSheet'),
  /** A cover for the whole page. `isShow` takes `$$`. */
  bindContentCover:
    bound<[isShow: boolean, builder: CustomBuilder, options?: ContentCoverOptions]>('bindContentCover'),
};
