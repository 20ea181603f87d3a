import { Select, type SelectAttribute, type SelectOption } from '../../src/builtin/select/select.ts';
import { defineControl } from '../../src/element/control.ts';
import { SelectBridge, type SelectMembers } from '../../src/element/select-bridge.ts';
import type { ArkElement } from '../../src/element/types.ts';
import type { Reactive } from '../../src/state/live.ts';

/** The element sends it as a native select does, though the component has no such event. */
interface SendsChange {
  onChange(handler: (value: string) => void): void;
}

export type ArkSelect = ArkElement<
  SelectAttribute & SendsChange,
  { options?: Reactive<readonly SelectOption[]> }
> &
  SelectMembers;
export const ArkSelect = defineControl<ArkSelect>(Select, SelectBridge, {
  inline: true,
  stretches: true,
  holds: 'value',
});

declare global {
  interface HTMLElementTagNameMap {
    'ark-select': ArkSelect;
  }
}
