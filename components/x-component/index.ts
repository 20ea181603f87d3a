// Written by `npm run generate`. To write this element by hand, delete this line.
import { XComponent, type XComponentAttribute } from '../../src/builtin/x-component/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkXComponent = ArkElement<XComponentAttribute, OptionsIn<typeof XComponent>>;
export const ArkXComponent = defineBuiltIn<ArkXComponent>(XComponent);

declare global {
  interface HTMLElementTagNameMap {
    'ark-x-component': ArkXComponent;
  }
}
