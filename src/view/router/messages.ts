import { message, type Message } from '../../values/report.ts';

export const pageUnknown = (url: string, known: string[]): Message =>
  message(
    'page_unknown',
    `There is no page '${url}'.`,
    known.length > 0
      ? `Use one of ${known.join(', ')}, or add it to main_pages.json.`
      : 'To move between pages, run the project folder and not a single page.',
  );

export const routeUnknown = (name: string): Message =>
  message(
    'route_unknown',
    `There is no route named '${name}'.`,
    'Import the page that has this routeName in its @Entry before going to it.',
  );

export const tooManyPages = (limit: number): Message =>
  message('too_many_pages', `${limit} pages are open already.`, 'Use replaceUrl, back or clear.');
