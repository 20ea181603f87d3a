// What a test may need that only Chromium offers to a headless driver. Elsewhere it is skipped, by name.
const isChromium = navigator.userAgent.includes('Chrome');

const ABILITIES = {
  'IME composition': isChromium,
  'the accessibility tree': isChromium,
  'media emulation': isChromium,
  'pen input': isChromium,
};

/** `itWith('pen input')('title', () => {})` */
export function itWith(ability) {
  if (!(ability in ABILITIES)) throw new Error(`No ability is called '${ability}'.`);
  return (title, run) => {
    if (ABILITIES[ability]) return it(title, run);
    console.log(`Skipped for want of ${ability}: ${title}`);
    return it.skip(title, run);
  };
}
