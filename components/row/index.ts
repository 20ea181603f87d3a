import { Row, type RowAttribute } from '../../src/builtin/linear/linear.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkRow = ArkElement<RowAttribute, OptionsIn<typeof Row>>;
export const ArkRow = defineBuiltIn<ArkRow>(Row);

declare global {
  interface HTMLElementTagNameMap {
    'ark-row': ArkRow;
  }
}
