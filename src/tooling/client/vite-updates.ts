// Runs in the page under Vite's dev server. Vite drops the listeners of a module that runs again, so this one listens for all.
import { reloadBecause } from './hot/reload.ts';
import { swap } from './hot/swap.ts';

interface ViteHot {
  on(event: string, listener: () => void): void;
  send(event: string, data: string): void;
}

async function afterUpdate(hot: ViteHot): Promise<void> {
  const outcome = await swap();
  if (outcome.kind === 'unsafe') {
    hot.send('ararat:reload', outcome.reason);
    return reloadBecause(outcome.reason);
  }
  const Overlay = customElements.get('vite-error-overlay');
  if (outcome.kind === 'swapped' || !Overlay) return;
  const { text = 'A module threw as it ran. The console has the error.', error } = outcome.problem ?? {};
  document.body.append(new Overlay({ message: text, stack: error instanceof Error ? error.stack : '' }));
}

// @ts-expect-error -- Vite looks for these very words
const hot = import.meta.hot as ViteHot | undefined;
hot?.on('vite:afterUpdate', () => void afterUpdate(hot));
