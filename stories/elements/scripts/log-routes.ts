// Only this story needs a script. In an app, the router opens the page.
import { action } from 'storybook/actions';
import { host } from '../../../src/builtin/navigation/host.ts';

export default function (): () => void {
  const router = { ...host };
  Object.assign(host, { open: action('open page'), back: action('go back') });
  return () => Object.assign(host, router);
}
