// What is shown for an address with no route, and for a page that could not be opened.
import { Button } from '../../button/button.ts';
import { Text } from '../../text/text.ts';
import { NavDestination } from '../destination.ts';

export function notFoundPage(homeUrl: string): void {
  NavDestination(() => {
    Text('There is no page at this address.').margin(24);
    Button('Go to the first page').link(homeUrl);
  }).title('Page not found');
}

/** A browser remembers a module that failed to load, and a new release may have taken it away, so this reloads. */
export function errorPage(): void {
  NavDestination(() => {
    Text('This page could not be opened.').margin(24);
    Button('Try again').onClick(() => location.reload());
  }).title('Something went wrong');
}
