// dist/browser has the runtime twice: whole, and cut up by tag. A signal of one means nothing to an element
// of the other, so the autoloader uses the whole one wherever the page has it.
import { trackLoad } from '../node/frame.ts';
import { message, warn } from '../values/report.ts';

const KEY = Symbol.for('ararat.browser');

/** The copies meet here. `track` is the whole one's, so that its `settled()` waits for the autoloader. */
const page = ((globalThis as Record<symbol, unknown>)[KEY] ??= {}) as {
  track?: typeof trackLoad;
  byTag?: true;
};

export function announceWhole(): void {
  page.track = trackLoad;
  if (page.byTag) {
    const remedy = 'Import it statically, or load elements.js in place of autoload.js.';
    warn(
      message('second_runtime', 'Ararat was imported after the autoloader had loaded its own copy.', remedy),
    );
  }
}

/** Waits for the page's own module scripts, one of which may import the whole runtime. */
export async function fromEither<Module>(
  whole: () => Promise<Module>,
  byTag: () => Promise<Module>,
): Promise<Module> {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (document.readyState !== 'complete' && navigation?.domContentLoadedEventStart === 0)
    await new Promise((resolve) => document.addEventListener('DOMContentLoaded', resolve));
  if (page.track) return page.track(whole());
  page.byTag = true;
  return byTag();
}
