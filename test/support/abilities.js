// What a test may need that a headless Firefox, or its driver, cannot give. There it is skipped, by name.
export const isFirefox = navigator.userAgent.includes('Firefox');

const inChromium = () => !isFirefox;
const ABILITIES = {
  'an input method': inChromium,
  'the accessibility tree': inChromium,
  'media emulation': inChromium,
  'a camera': inChromium,
  'a turning screen': inChromium,
  'backdrop filters in a screenshot': inChromium,
  'a drag from outside': inChromium,
  'a pen': inChromium,
  'a cancelled touch': inChromium,
  'scrolling by touch': inChromium,
  'keys in a native pop-up': inChromium,
  // Firefox has it only where there is a display, as under xvfb-run.
  WebGL: () => !isFirefox || document.createElement('canvas').getContext('webgl2') !== null,
};

/** `needing('a pen').it(title, run)`, or `.describe`. */
export function needing(ability) {
  if (ABILITIES[ability]()) return { it, describe };
  const skip = (define) => (title, run) => {
    console.log(`Skipped for want of ${ability}: ${title}`);
    define.skip(title, run);
  };
  return { it: skip(it), describe: skip(describe) };
}
