import { message, type Message } from '../../values/report.ts';

export const unknownLibrary = (name: string): Message =>
  message(
    'unknown_library',
    `No module stands in for lib${name}.so.`,
    `Put ${name}.ts in the native folder and spell its name in the XComponent's file, or call registerLibrary().`,
  );

export const destroyed = (what: string): Message =>
  message('x_component_destroyed', `${what} has been destroyed.`, 'Drop it in the destroyed callback.');

export const notAnXComponent = (name: string): Message =>
  message(
    'not_a_surface',
    `This ${name} has no surface.`,
    'Pass an XComponent of the SURFACE or TEXTURE type.',
  );

export const secondHolder = (): Message =>
  message('second_holder', 'The XComponent already has a surface holder.', 'Dispose that one first.');

export const badRateRange = (range: unknown): Message =>
  message(
    'rate_range',
    `${JSON.stringify(range)} is not a range of frame rates.`,
    'Keep 0 <= min <= expected <= max.',
  );

export const notLocked = (): Message =>
  message('canvas_not_locked', 'This canvas is not the locked one.', 'Pass what lockCanvas() returned.');
