import { Stack } from 'ararat';

/** An empty box with an id, and a size where one is given. */
export function Box(id, width, height) {
  return Stack().id(id).width(width).height(height);
}

/** A box whose content, not an attribute, gives its size. */
export function Content(id, width, height) {
  return Stack(() => Box(undefined, width, height)).id(id);
}

export function svg(width, height, fill = 'red') {
  const source = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><rect width="100%" height="100%" fill="${fill}"/></svg>`;
  return `data:image/svg+xml,${encodeURIComponent(source)}`;
}

export const range = (count) => Array.from({ length: count }, (_, index) => index);

/** A data source whose items are their own indexes. */
export const source = (count) => ({
  totalCount: () => count,
  getData: (index) => index,
  registerDataChangeListener() {},
  unregisterDataChangeListener() {},
});
