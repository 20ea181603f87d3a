import { message, type Message } from '../../../values/report.ts';

export const badRoute = (name: string, fault: string): Message =>
  message('route_invalid', `The route '${name}' ${fault}.`, 'Correct it in defineRoutes().');

export const badMode = (mode: unknown): Message =>
  message('route_mode', `There is no mode '${String(mode)}'.`, "Use 'history' or 'hash'.");

export const noRoute = (name: string, known: Iterable<string>): Message =>
  message('route_unknown', `There is no route named '${name}'.`, `Use one of ${[...known].join(', ')}.`);

export const badParam = (name: string, path: string, key: string, value: unknown): Message =>
  message(
    'route_param',
    `The route '${name}' (${path}) cannot have ${JSON.stringify(value)} as its '${key}'.`,
    "Give a value that the route's parser takes, and that is not empty, '.' or '..'.",
  );

export const noQueryKey = (name: string, key: string): Message =>
  message('route_query', `The route '${name}' has no '${key}' in its query.`, 'Add it in defineRoutes().');

export const notInApp = (url: string): Message =>
  message(
    'route_outside',
    `'${url}' is not one of the app's URLs, so the first page is shown.`,
    'Make URLs with href(). To leave the app, use a link or location.assign().',
  );

export const redirectLoop = (address: string): Message =>
  message(
    'route_loop',
    `The redirects to '${address}' never end.`,
    "A guard also runs for the pages above its own. Give the route that it sends to 'parent: null'.",
  );

export const outsidePage = (): Message =>
  message('route_no_page', 'beforeLeave() was called outside a build.', 'Call it as the page is built.');
