import { NavDestination } from 'ararat';
import { page } from '../parts/look.ts';
import { NotFound } from '../parts/states.ts';

export function MissingPage({ path }: { path: string }): void {
  NavDestination(() => NotFound(`Nothing is at /${path}.`))
    .use(page)
    .title('Not found');
}
