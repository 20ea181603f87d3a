import { Select, type SelectAttribute, type SelectOption } from '../../src/builtin/select/select.ts';
import { defineControl } from '../../src/element/control.ts';
import { SelectBridge, type SelectMembers } from '../../src/element/select-bridge.ts';
import type { ArkElement } from '../../src/element/types.ts';
import type { Reactive } from '../../src/state/live.ts';

export type ArkSelect = ArkElement<SelectAttribute, { options?: Reactive<readonly SelectOption[]> }> &
  SelectMembers;
export const ArkSelect = defineControl<ArkSelect>(Select, SelectBridge, { inline: true, holds: 'value' });

declare global {
  interface HTMLElementTagNameMap {
    'ark-select': ArkSelect;
  }
}
