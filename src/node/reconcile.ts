/** Browsers that have `moveBefore` keep focus, scroll position and playback across a move. */
type Mover = Element & { moveBefore?(node: Node, before: Node | null): void };

/** Which of `positions` form a longest increasing run. Negative ones never do. */
function longestIncreasing(positions: readonly number[]): boolean[] {
  const tails: number[] = [];
  const previous = new Array<number>(positions.length);
  positions.forEach((position, index) => {
    if (position < 0) return;
    let low = 0;
    let high = tails.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (positions[tails[middle]] < position) low = middle + 1;
      else high = middle;
    }
    previous[index] = low > 0 ? tails[low - 1] : -1;
    tails[low] = index;
  });
  const stays = new Array<boolean>(positions.length).fill(false);
  for (let index = tails.at(-1) ?? -1; index >= 0; index = previous[index]) stays[index] = true;
  return stays;
}

/** Chromium never lays out what `moveBefore` brings into a band that it is skipping. The focus is worth opening one for. */
function mayMoveInto(parent: Element, child: Node): boolean {
  const band = parent.closest('.ark-band:not([data-open])');
  if (!band) return true;
  if (!(child as Element).matches(':focus-within')) return false;
  band.toggleAttribute('data-open');
  return mayMoveInto(parent, child);
}

export function insert(parent: Mover, child: Node, before: Node | null): void {
  if (parent.moveBefore && child.isConnected && parent.isConnected && mayMoveInto(parent, child))
    parent.moveBefore(child, before);
  else parent.insertBefore(child, before);
}

/** Turns the children `old` into `next` with the fewest moves. Other children of `parent` stay. */
export function reconcile(parent: Element, old: readonly ChildNode[], next: readonly ChildNode[]): void {
  if (old.length === 0) {
    for (const child of next) insert(parent, child, null);
    return;
  }
  if (next.length === 0 && parent.childNodes.length === old.length) return parent.replaceChildren();

  // A child may have been lent to another parent since, so being in `old` does not prove it is here.
  const inPlace = (from: number, to: number): boolean =>
    old[from] === next[to] && old[from].parentNode === parent;
  let start = 0;
  let oldEnd = old.length;
  let end = next.length;
  while (start < oldEnd && start < end && inPlace(start, start)) start++;
  while (start < oldEnd && start < end && inPlace(oldEnd - 1, end - 1)) {
    oldEnd--;
    end--;
  }

  const leaving = new Map<ChildNode, number>();
  for (let index = start; index < oldEnd; index++) {
    if (old[index].parentNode === parent) leaving.set(old[index], index);
  }
  const middle = next.slice(start, end);
  const stays = longestIncreasing(middle.map((child) => leaving.get(child) ?? -1));
  for (const child of middle) leaving.delete(child);
  for (const child of leaving.keys()) child.remove();
  for (let index = middle.length - 1; index >= 0; index--) {
    if (!stays[index]) insert(parent, middle[index], next[start + index + 1] ?? null);
  }
}
