// Written by `npm run generate`. To write this element by hand, delete this line.
import { Row, type RowAttribute } from '../../src/builtin/linear/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkRow = ArkElement<RowAttribute, OptionsIn<typeof Row>>;
export const ArkRow = defineBuiltIn<ArkRow>(Row);

declare global {
  interface HTMLElementTagNameMap {
    'ark-row': ArkRow;
  }
}
