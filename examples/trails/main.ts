import { Column, mount, Navigation, NavigationMode } from 'ararat';
import { account, accountKnown } from './api.ts';
import { MissingPage } from './pages/missing.ts';
import { SignInPage } from './pages/sign-in.ts';
import { TrailsPage } from './pages/trails.ts';
import { Header } from './parts/header.ts';
import { routes } from './routes.ts';

async function signedIn(_params: unknown, url: string): Promise<string | true> {
  // Read before the `await`, so that signing out runs the guard again.
  if (account.value === undefined) await accountKnown;
  return account.value ? true : routes.href('signIn', { next: url });
}

routes.pages({
  trails: TrailsPage,
  trail: { load: () => import('./pages/trail.ts') },
  edit: { load: () => import('./pages/edit.ts'), guard: signedIn },
  add: { load: () => import('./pages/edit.ts'), guard: signedIn },
  signIn: { build: SignInPage, guard: ({ next }) => !account.value || (next ?? routes.href('trails')) },
  missing: MissingPage,
});

mount(document.body, () => {
  Column(() => {
    Header();
    Navigation(routes.stack).mode(NavigationMode.Stack).layoutWeight(1).landmark('main');
  }).size({ width: '100%', height: '100%' });
});
