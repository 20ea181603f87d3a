// Written by `npm run generate`. To write this element by hand, delete this line.
import { QRCode, type QRCodeAttribute } from '../../src/builtin/qr-code/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';

export type ArkQRCode = ArkElement<QRCodeAttribute, { value?: Parameters<typeof QRCode>[0] }>;
export const ArkQRCode = defineBuiltIn<ArkQRCode>(QRCode);

declare global {
  interface HTMLElementTagNameMap {
    'ark-qr-code': ArkQRCode;
  }
}
