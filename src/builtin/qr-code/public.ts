export { QRCode, type QRCodeAttribute } from './qr-code.ts';
