import { reportError } from '../../values/report.ts';

/** The methods that give an answer, and so cannot wait. */
const ANSWERING = /^(create|get|is|measure|to|transferTo|constructor)/;

/**
 * Makes all that is drawn from now on wait for a picture, and then happen in order. On a device pictures
 * are there at once, so apps draw over one straight after making it.
 */
export function deferDrawingUntil(
  context: CanvasRenderingContext2D,
  loaded: Promise<void>,
  first: () => void,
): void {
  const members = context as unknown as Record<string, (...args: unknown[]) => unknown>;
  const native = Object.getOwnPropertyDescriptors(CanvasRenderingContext2D.prototype);
  const own = Object.getOwnPropertyDescriptors(context) as PropertyDescriptorMap;
  const waiting = [first];
  const styles = new Map<string, unknown>();
  const replaced: string[] = [];
  const replace = (name: string, descriptor: PropertyDescriptor): void => {
    replaced.push(name);
    Object.defineProperty(context, name, { ...descriptor, configurable: true });
  };
  const original: PropertyDescriptorMap = { ...native, ...own };
  for (const [name, { value, get, set }] of Object.entries(original)) {
    if (typeof value === 'function' && !ANSWERING.test(name)) {
      replace(name, { value: (...args: unknown[]) => void waiting.push(() => members[name](...args)) });
    } else if (get && set) {
      replace(name, {
        get: () => (styles.has(name) ? styles.get(name) : get.call(context)),
        set(given: unknown) {
          styles.set(name, given);
          waiting.push(() => Reflect.set(context, name, given));
        },
      });
    }
  }
  replace('measureText', {
    value(text: string): unknown {
      native.save.value?.call(context);
      if (styles.has('font')) original.font.set?.call(context, styles.get('font'));
      const metrics: unknown = original.measureText.value.call(context, text);
      native.restore.value?.call(context);
      return metrics;
    },
  });
  void loaded.then(() => {
    for (const name of replaced) {
      if (own[name]) Object.defineProperty(context, name, own[name]);
      else delete members[name];
    }
    for (const step of waiting) {
      try {
        step();
      } catch (error) {
        reportError(error, 'drawing that waited for an ImageBitmap');
      }
    }
  });
}
