import { Button, type ButtonAttribute, type ButtonOptions } from '../../src/builtin/button/button.ts';
import { defineControl, type FormControl } from '../../src/element/control.ts';
import type { ArkElement } from '../../src/element/types.ts';
import type { Reactive } from '../../src/state/live.ts';
import type { ResourceStr } from '../../src/values/resource.ts';

export type ArkButton = ArkElement<ButtonAttribute, ButtonOptions & { label?: Reactive<ResourceStr> }> &
  FormControl & { value?: string };
export const ArkButton = defineControl<ArkButton>(Button, { inline: true, text: 'label' });

declare global {
  interface HTMLElementTagNameMap {
    'ark-button': ArkButton;
  }
}
