import { AraratError, message } from '../../values/report.ts';

const BAD_PARAMETER = 401;

/** Gives the argument of `preloadItems` back, if each index names a page. */
export function checkIndexes(
  indices: number[] | undefined,
  pager: { readonly count: number; readonly path: string } | undefined,
): number[] {
  const count = pager?.count ?? 0;
  const isPage = (index: number): boolean => Number.isInteger(index) && index >= 0 && index < count;
  if (Array.isArray(indices) && indices.length > 0 && indices.every(isPage)) return indices;
  const cause = `preloadItems() was given ${JSON.stringify(indices)}, and there are ${count} pages.`;
  const remedy = 'Pass the indexes of pages, once the component has been built.';
  throw new AraratError(message('preload_indexes', cause, remedy), pager?.path, BAD_PARAMETER);
}
