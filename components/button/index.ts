import { Button, type ButtonAttribute, type ButtonOptions } from '../../src/builtin/button/button.ts';
import { defineControl, type FormControl } from '../../src/element/control.ts';
import { ButtonBridge, type ButtonMembers } from '../../src/element/button-bridge.ts';
import type { ArkElement } from '../../src/element/types.ts';
import type { Reactive } from '../../src/state/live.ts';
import type { ResourceStr } from '../../src/values/resource.ts';

export type ArkButton = ArkElement<ButtonAttribute, ButtonOptions & { label?: Reactive<ResourceStr> }> &
  FormControl &
  ButtonMembers;
export const ArkButton = defineControl<ArkButton>(Button, ButtonBridge, {
  inline: true,
  stretches: true,
  text: 'label',
});

declare global {
  interface HTMLElementTagNameMap {
    'ark-button': ArkButton;
  }
}
