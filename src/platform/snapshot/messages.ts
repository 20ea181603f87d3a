import { AraratError, message, type Message } from '../../values/report.ts';

export function fail(reason: Message, place: string | undefined, code: number): never {
  throw new AraratError(reason, place, code);
}

export const notShown = (id: unknown): Message =>
  message(
    'snapshot_id',
    `No component that is laid out has the id '${String(id)}'.`,
    'Check the id, and that it has appeared.',
  );

export const notABuilder = (): Message =>
  message(
    'snapshot_builder',
    'The builder is not a function, or builds nothing.',
    'Pass a @Builder that has a component.',
  );

export const imageNotReady = (): Message =>
  message(
    'snapshot_image',
    'An Image in the builder has not loaded.',
    'Give a longer delay, or check its source.',
  );

export const badRegion = (width: number, height: number): Message =>
  message(
    'snapshot_region',
    `The region is empty, or not within the component's ${width} by ${height} px.`,
    'Correct its sides.',
  );

export const pictureUnread = (): Message =>
  message(
    'snapshot_picture',
    'A picture could not be read, and is left out of the snapshot.',
    "Serve it from the app's origin, or with CORS.",
  );
