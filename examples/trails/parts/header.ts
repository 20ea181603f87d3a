import { Blank, Button, Column, FontWeight, If, Polygon, Progress, Row, Text } from 'ararat';
import { account, signOut } from '../api.ts';
import { routes } from '../routes.ts';
import { isDark, switchScheme } from '../scheme.ts';
import { measure, quiet } from './look.ts';
import { toastError } from './states.ts';

function Logo(): void {
  Row({ space: 8 }, () => {
    // prettier-ignore
    Polygon({ width: 32, height: 20 }).points([[0, 20], [12, 0], [20, 12], [24, 7], [32, 20]]).fill('var(--ark-brand)');
    Text('Trails').fontSize(20).fontWeight(FontWeight.Bold);
  }).link(routes.href('trails'));
}

export function Header(): void {
  const signInUrl = (): string =>
    routes.current.name === 'signIn'
      ? routes.current.url
      : routes.href('signIn', { next: routes.current.url });

  Column(() => {
    Row(() => {
      Logo();
      Blank();
      Button(() => (isDark.value ? 'Light' : 'Dark'))
        .use(quiet)
        .accessibilityText(() => (isDark.value ? 'Light mode' : 'Dark mode'))
        .onClick(switchScheme);
      If(
        account,
        () =>
          Button('Sign out')
            .use(quiet)
            .onClick(() => signOut().catch(toastError)),
        () => Button('Sign in').use(quiet).link(signInUrl),
      );
    })
      .use(measure)
      .height(56);
    If(
      () => routes.pending,
      () =>
        Progress({ value: 70 }).width('100%').position({ bottom: 0 }).accessibilityText('Loading the page'),
    );
  })
    .landmark('header')
    .width('100%')
    .backgroundColor('var(--card)')
    .border({ width: { bottom: 1 }, color: 'var(--ark-divider)' });
}
