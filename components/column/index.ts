// Written by `npm run generate`. To write this element by hand, delete this line.
import { Column, type ColumnAttribute } from '../../src/builtin/linear/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkColumn = ArkElement<ColumnAttribute, OptionsIn<typeof Column>>;
export const ArkColumn = defineBuiltIn<ArkColumn>(Column);

declare global {
  interface HTMLElementTagNameMap {
    'ark-column': ArkColumn;
  }
}
