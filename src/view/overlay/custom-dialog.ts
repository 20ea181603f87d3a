import * as missing from '../../sdk/missing.generated.ts';
import { memberDecorator, type AnyClass, type TypeDecorator } from '../../state/members.ts';
import { runningOwner, type Owner } from '../../state/owner.ts';
import { AraratError, message } from '../../values/report.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { checkArguments } from '../../values/takes.ts';
import type { ComponentNode } from '../component/component-node.ts';
import { customDialogOptions, Dialog, type DialogOptions } from './dialog.ts';

export interface CustomDialogControllerOptions extends DialogOptions {
  /** Builds the content: `MyDialog({ ... })` in ArkTS, `() => MyDialog.create({ ... })` in TypeScript. */
  builder: () => unknown;
}

const controllers = /* @__PURE__ */ new WeakMap<Owner, CustomDialogController>();

/** Opens and closes a dialog whose content is a component. */
export class CustomDialogController {
  static {
    addStandIns(this.prototype, missing.CustomDialogController);
  }

  /** @internal */
  static readonly signatures = [[customDialogOptions]];

  /** The component that made the controller. The dialog sees what it provides, and ends with it. */
  private readonly owner = runningOwner();
  private dialog: Dialog | undefined;

  constructor(private readonly options: CustomDialogControllerOptions) {
    checkArguments('CustomDialogController', customDialogOptions, [options], this.owner ?? undefined);
  }

  /** Keeps a controller that is held in state from being wrapped or copied. */
  get [Symbol.toStringTag](): string {
    return 'CustomDialogController';
  }

  open(): void {
    if (this.dialog?.isOpen) return;
    const { builder } = this.options;
    if (typeof builder !== 'function') {
      const reason = message(
        'dialog_builder',
        'The dialog has no builder.',
        'Give it one, such as `builder: MyDialog()`.',
      );
      throw new AraratError(reason, 'CustomDialogController.open', 401);
    }
    const dialog = (this.dialog = new Dialog(
      'CustomDialogController',
      this.owner?.disposed ? null : this.owner,
      this.options,
    ));
    controllers.set(dialog, this);
    dialog.show();
    dialog.host(builder);
  }

  close(): void {
    this.dialog?.close();
  }
}

/** Marks the field through which a dialog's content gets its own controller. */
export const dialogController = /* @__PURE__ */ memberDecorator({
  start(view, { name }, node) {
    const current: unknown = Reflect.get(view, name);
    const passed = (node as ComponentNode).prop(name) !== undefined;
    if (passed || (current != null && !(current instanceof CustomDialogController))) return;
    let above: Owner | null = node;
    while (above && !controllers.has(above)) above = above.owner;
    if (above) Reflect.set(view, name, controllers.get(above));
  },
});

/** A component that is the content of a dialog. Its `controller` field is given the dialog's controller. */
export const CustomDialog: TypeDecorator = <Class extends AnyClass>(target: Class): Class => {
  dialogController(target.prototype, 'controller');
  return target;
};
