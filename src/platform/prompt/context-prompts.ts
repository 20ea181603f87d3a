// What UIContext's PromptAction has beyond the module: dialogs whose content is a ComponentContent.
import type { ComponentContent } from '../../custom-node/builder-node.ts';
import { contentNode } from '../../custom-node/content.ts';
import { attach } from '../../custom-node/hosting.ts';
import { requireParent } from '../../node/cursor.ts';
import * as missing from '../../sdk/missing.generated.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import type { DialogOptions } from '../../view/overlay/dialog.ts';
import * as dialogs from './dialogs.ts';
import * as promptAction from './prompt-action.ts';

type Content = ComponentContent<never>;

async function openCustomDialog(
  content: Content | (DialogOptions & { builder: () => void }),
  options?: DialogOptions,
): Promise<number | undefined> {
  if ('builder' in content && typeof content.builder === 'function') return dialogs.openCustomDialog(content);
  const node = contentNode(content as Content, 'openCustomDialog');
  dialogs.openDialog(
    content,
    { ...options, customStyle: true },
    () => node && attach(requireParent('openCustomDialog'), node, 'openCustomDialog'),
  );
  return undefined;
}

export const contextPrompts = /* @__PURE__ */ addStandIns(
  {
    ...promptAction,
    openCustomDialog,
    closeCustomDialog: async (dialog: Content | number): Promise<void> => dialogs.closeCustomDialog(dialog),
  },
  missing.PromptAction,
);
