import { message } from '../values/report.ts';

export const watchLoop = (name: string) =>
  message(
    'update_loop',
    `An update loop was stopped: the watcher of ${name} keeps changing it.`,
    'Write the state only when it differs from the value you want.',
  );

export const privateField = (name: string) =>
  message(
    'private_state',
    `A state decorator cannot reach the private field ${name}.`,
    "Drop the '#'; TypeScript's 'private' works.",
  );

export const misplacedDecorator = (decorator: string, name: string, expected: string) =>
  message('misplaced_decorator', `@${decorator} cannot decorate '${name}'.`, `Put it on ${expected}.`);

export const noDefaultCreator = (key: string) =>
  message(
    'storage_no_creator',
    `AppStorageV2 holds nothing under '${key}'.`,
    'Pass a function that creates the first value.',
  );

export const storedTypeDiffers = (key: string, type: string) =>
  message(
    'storage_type',
    `The value of '${key}' in AppStorageV2 is not a ${type}.`,
    'Connect with the type it was stored as, or use another key.',
  );

export const badMonitor = (expected: string) =>
  message(
    'monitor_argument',
    `A monitor needs ${expected}.`,
    'Pass an observed object, paths and a function.',
  );

export const effectLoop = () =>
  message(
    'update_loop',
    'An update loop was stopped: an effect keeps changing state that it reads.',
    'Read that state inside untracked(), or derive the value with computed().',
  );
