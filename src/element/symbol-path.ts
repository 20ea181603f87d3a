import { iconsFor } from '../values/symbol-names.ts';
import { parts } from './symbols/index.generated.ts';

/** The outline of the Material Design icon of that name, or else of the one that stands for that system symbol. */
export async function loadSymbolPath(name: string): Promise<string | undefined> {
  for (const icon of [name, ...iconsFor(name)].filter((each) => /^[a-z\d-]+$/.test(each))) {
    const key = icon.replaceAll('-', '');
    const part = await parts.findLast(([first]) => first <= key)?.[1]();
    if (part && Object.hasOwn(part.icons, key)) return part.icons[key];
  }
  return undefined;
}
