import { message, type Message } from '../../values/report.ts';

export const NO_BUILDER = 100005;
export const NO_DESTINATION = 100006;

export function noDestination(name: string): Message {
  return message(
    'no_destination',
    `Nothing builds a NavDestination for '${name}'.`,
    "Build one for that name in the Navigation's navDestination(), or add the name to a route map.",
  );
}

export function noNavigation(): Message {
  return message('no_navigation', 'This NavRouter is not inside a Navigation.', 'Put it in one.');
}

export function nestedDestination(): Message {
  return message(
    'nested_destination',
    'An <ark-nav-router> cannot open an element that is inside it.',
    "Make the <ark-nav-destination> a child of the <ark-navigation>, and give its id as the router's name.",
  );
}
