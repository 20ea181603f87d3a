/** Registers a tag, unless another copy of the library has, or there is no document, as in Node. */
export function register(tag: string, element: CustomElementConstructor): void {
  if (typeof document !== 'undefined' && !customElements.get(tag)) customElements.define(tag, element);
}
