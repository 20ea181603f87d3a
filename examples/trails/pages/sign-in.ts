import { ButtonType, Column, Form, FormField, InputType, NavDestination, signal, SubmitButton } from 'ararat';
import { Text, TextInput } from 'ararat';
import { signIn } from '../api.ts';
import { DEMO_ACCOUNT } from '../model.ts';
import { Body } from '../parts/frame.ts';
import { card, MUTED, page, title } from '../parts/look.ts';

/** The route's guard leaves this page once someone is signed in. */
export function SignInPage(): void {
  const problem = signal('');

  function Fields(): void {
    Text('Sign in').use(title);
    Text(`Use ${DEMO_ACCOUNT.email}, with the password “${DEMO_ACCOUNT.password}”.`)
      .fontSize(14)
      .fontColor(MUTED);
    FormField(
      { name: 'email', label: 'Email', type: 'email', autocomplete: 'username', required: true },
      () => TextInput(),
    );
    FormField(
      {
        name: 'password',
        label: 'Password',
        autocomplete: 'current-password',
        required: true,
        errorText: problem,
      },
      () =>
        TextInput()
          .type(InputType.Password)
          .onChange(() => (problem.value = '')),
    );
    SubmitButton('Sign in', { type: ButtonType.Capsule }).width('100%');
  }

  NavDestination(() => {
    Body(() => {
      Column(() => {
        Form({ space: 16 }, Fields)
          .use(card)
          .width('min(100vw - 32px, 26rem)')
          .padding(24)
          .onSubmit((data) =>
            signIn(Object.fromEntries(data)).catch((error: Error) => (problem.value = error.message)),
          );
      }).width('100%');
    });
  })
    .use(page)
    .title('Sign in');
}
