const STEPS: Record<string, ((at: number) => number) | undefined> = {
  ArrowDown: (at) => at + 1,
  ArrowUp: (at) => Math.max(at, 0) - 1,
  Home: () => 0,
  End: () => -1,
};

/** Letters that follow each other within this time spell one word. */
const WORD_MS = 700;

/** The MenuItems in an element that can be chosen. */
export function itemsIn(element: HTMLElement): HTMLElement[] {
  const items = [...element.querySelectorAll<HTMLElement>('[role^=menuitem]:enabled')];
  return items.filter((item) => getComputedStyle(item).visibility === 'visible');
}

/** Gives a menu its keys: the arrows, Home and End, the first letters of an item, and Tab to leave. */
export function steerMenu(layer: { panel: HTMLElement; close(): void }, itemsNow: () => HTMLElement[]): void {
  let word = '';
  let typedAt = 0;
  layer.panel.addEventListener('keydown', (event) => {
    const { key, timeStamp } = event;
    // A builder's own content, such as a form, keeps its keys.
    if (
      !layer.panel.querySelector('[role^=menuitem],slot') ||
      (event.target as Element).matches('input,textarea,select')
    )
      return;
    if (key === 'Tab') return layer.close();
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    const items = itemsNow();
    const at = items.findIndex((item) => event.composedPath().includes(item));
    const step = STEPS[key];
    if (step) {
      word = '';
      items.at(step(at) % items.length)?.focus();
    } else if (/^\S$/u.test(key)) {
      const letter = key.toLowerCase();
      // The same letter again goes on to the next item that starts with it.
      word = timeStamp - typedAt > WORD_MS || word === letter ? letter : word + letter;
      typedAt = timeStamp;
      const from = word === letter ? at + 1 : Math.max(at, 0);
      [...items.slice(from), ...items.slice(0, from)]
        .find((item) => item.textContent.trim().toLowerCase().startsWith(word))
        ?.focus();
    } else return;
    event.preventDefault();
  });
}
