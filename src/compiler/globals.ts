import { sdkDecorators, words } from './sdk.ts';
import { exportedNames } from './surface.generated.ts';

const notArkUi = words(`
  mount signal computed settled twoWay effect batch untracked onCleanup createContext provideContext useContext
  defineRoutes createResource Html Form FormField FormController SubmitButton
`);

/** Whether `ararat` has a global of this name that ArkTS code may use without importing it. */
export function isImplementedGlobal(name: string): boolean {
  return exportedNames.has(name) && !notArkUi.has(name) && !sdkDecorators.has(name);
}

/**
 * What the browser provides. Names that ArkUI defines differently (Text, Image, Path2D, ImageData,
 * OffscreenCanvas, Storage...) are left out, so that a missing one is reported and not confused.
 */
export const hostGlobals = words(`
  undefined NaN Infinity arguments globalThis eval isFinite isNaN parseFloat parseInt escape unescape
  decodeURI decodeURIComponent encodeURI encodeURIComponent Object Function Boolean Symbol Number BigInt
  Math Date String RegExp Array Map Set WeakMap WeakSet WeakRef FinalizationRegistry Iterator JSON Promise
  Proxy Reflect Intl Atomics WebAssembly Error AggregateError EvalError RangeError ReferenceError
  SyntaxError TypeError URIError ArrayBuffer SharedArrayBuffer DataView Int8Array Uint8Array
  Uint8ClampedArray Int16Array Uint16Array Int32Array Uint32Array Float32Array Float64Array BigInt64Array
  BigUint64Array
  console setTimeout clearTimeout setInterval clearInterval queueMicrotask structuredClone atob btoa
  window self document navigator location history performance crypto localStorage sessionStorage indexedDB
  customElements devicePixelRatio innerWidth innerHeight matchMedia getComputedStyle getSelection alert
  confirm requestAnimationFrame cancelAnimationFrame requestIdleCallback cancelIdleCallback
  addEventListener removeEventListener dispatchEvent createImageBitmap fetch Request Response Headers
  FormData URL URLSearchParams Blob File FileReader AbortController AbortSignal TextEncoder TextDecoder
  ReadableStream WritableStream TransformStream WebSocket EventSource XMLHttpRequest Worker MessageChannel
  BroadcastChannel Event EventTarget CustomEvent MouseEvent PointerEvent KeyboardEvent DOMException
  DOMParser DOMMatrix DOMRect Node Element HTMLElement HTMLCanvasElement HTMLImageElement HTMLInputElement
  MutationObserver ResizeObserver IntersectionObserver FontFace CSS Audio AudioContext
  WebGLRenderingContext WebGL2RenderingContext
`);
