// @arkts.collections. On a device they can be shared between threads. A page has one, so the language's own serve.

class SharedArray<T> extends Array<T> {
  static create<T>(length: number, initial: T): SharedArray<T> {
    return SharedArray.from({ length }, () => initial) as SharedArray<T>;
  }

  shrinkTo(length: number): void {
    this.splice(length);
  }

  extendTo(length: number, initial: T): void {
    while (this.length < length) this.push(initial);
  }
}

const { Map, Set, ArrayBuffer, Int8Array, Uint8Array, Uint8ClampedArray } = globalThis;
const { Int16Array, Uint16Array, Int32Array, Uint32Array, Float32Array } = globalThis;

export { SharedArray as Array, Map, Set, ArrayBuffer, Int8Array, Uint8Array, Uint8ClampedArray };
export { Int16Array, Uint16Array, Int32Array, Uint32Array, Float32Array };
