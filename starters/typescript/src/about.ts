import { NavDestination, Text } from 'ararat';

export default function About(): void {
  NavDestination(() => Text('This page has its own URL, and loads on first use.').padding(24)).title('About');
}
