import { Select, type SelectAttribute, type SelectOption } from '../../src/builtin/select/select.ts';
import { defineControl, type FormControl } from '../../src/element/control.ts';
import type { ArkElement } from '../../src/element/types.ts';
import type { Reactive } from '../../src/state/live.ts';

export type ArkSelect = ArkElement<SelectAttribute, { options?: Reactive<readonly SelectOption[]> }> &
  FormControl;
export const ArkSelect = defineControl<ArkSelect>(Select, {
  inline: true,
  holds: 'value',
  fallback: (read) => (read('options') as SelectOption[] | undefined)?.[read('selected') as number]?.value,
});

declare global {
  interface HTMLElementTagNameMap {
    'ark-select': ArkSelect;
  }
}
