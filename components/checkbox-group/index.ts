import { CheckboxGroup, type CheckboxGroupAttribute } from '../../src/builtin/check/checkbox.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkCheckboxGroup = ArkElement<CheckboxGroupAttribute, OptionsIn<typeof CheckboxGroup>>;
export const ArkCheckboxGroup = defineBuiltIn<ArkCheckboxGroup>(CheckboxGroup, { inline: true });

declare global {
  interface HTMLElementTagNameMap {
    'ark-checkbox-group': ArkCheckboxGroup;
  }
}
