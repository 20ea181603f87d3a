import { warnUnsupported } from '../../values/report.ts';
import { promiseOrCallback } from '../callbacks.ts';

export class TextEncoder extends globalThis.TextEncoder {
  constructor(encoding = 'utf-8') {
    super();
    if (!/^utf-?8$/i.test(encoding)) warnUnsupported(`util.TextEncoder('${encoding}')`);
  }

  static create(encoding?: string): TextEncoder {
    return new TextEncoder(encoding);
  }

  /** The SDK's one-argument form returns the bytes; the web's, with a destination, the counts. */
  override encodeInto(input?: string): Uint8Array;
  override encodeInto(input: string, destination: Uint8Array): TextEncoderEncodeIntoResult;
  override encodeInto(input = '', destination?: Uint8Array): Uint8Array | TextEncoderEncodeIntoResult {
    return destination ? super.encodeInto(input, destination) : this.encode(input);
  }

  encodeIntoUint8Array(input: string, destination: Uint8Array): TextEncoderEncodeIntoResult {
    return super.encodeInto(input, destination);
  }
}

export class TextDecoder extends globalThis.TextDecoder {
  static create(encoding?: string, options?: TextDecoderOptions): TextDecoder {
    // In the SDK `ignoreBOM` drops the mark. On the web it keeps it.
    return new TextDecoder(encoding, { fatal: options?.fatal, ignoreBOM: !options?.ignoreBOM });
  }

  decodeToString(input: Uint8Array, options?: TextDecodeOptions): string {
    return this.decode(input, options);
  }

  decodeWithStream(input: Uint8Array, options?: TextDecodeOptions): string {
    return this.decode(input, options);
  }
}

export enum Type {
  BASIC,
  MIME,
  BASIC_URL_SAFE,
  MIME_URL_SAFE,
}

export class Base64Helper {
  encodeToStringSync(bytes: Uint8Array, type = Type.BASIC): string {
    let text = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
    if (type === Type.BASIC_URL_SAFE || type === Type.MIME_URL_SAFE) {
      text = text.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
    }
    return type === Type.MIME || type === Type.MIME_URL_SAFE ? text.replace(/.{1,76}/g, '$&\r\n') : text;
  }

  encodeSync(bytes: Uint8Array, type?: Type): Uint8Array {
    return new TextEncoder().encode(this.encodeToStringSync(bytes, type));
  }

  /** Reads every form, so it needs no `type`. */
  decodeSync(source: Uint8Array | string): Uint8Array {
    const text = typeof source === 'string' ? source : new TextDecoder().decode(source);
    return Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (byte) =>
      byte.charCodeAt(0),
    );
  }

  encodeToString(bytes: Uint8Array, type?: Type): Promise<string> {
    return promiseOrCallback(undefined, () => this.encodeToStringSync(bytes, type));
  }

  encode(bytes: Uint8Array, type?: Type): Promise<Uint8Array> {
    return promiseOrCallback(undefined, () => this.encodeSync(bytes, type));
  }

  decode(source: Uint8Array | string): Promise<Uint8Array> {
    return promiseOrCallback(undefined, () => this.decodeSync(source));
  }
}

export function generateRandomUUID(): string {
  // crypto.randomUUID is missing on pages served over plain HTTP.
  const digits = crypto.getRandomValues(new Uint8Array(36));
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (kind, index: number) =>
    (kind === 'x' ? digits[index] % 16 : 8 + (digits[index] % 4)).toString(16),
  );
}

export function format(pattern: string, ...values: unknown[]): string {
  const filled = pattern.replace(/%([sdifjoOc%])/g, (mark, kind: string) => {
    if (kind === '%') return '%';
    if (values.length === 0) return mark;
    const value = values.shift();
    if (kind === 'c') return '';
    if (kind === 'i') return String(Math.trunc(Number(value)));
    return 'joO'.includes(kind) ? JSON.stringify(value) : String(value);
  });
  return [filled, ...values].join(' ');
}
