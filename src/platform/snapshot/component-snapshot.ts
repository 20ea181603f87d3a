// @ohos.arkui.componentSnapshot
import type { PixelMap } from '../../graphics/pixel-map.ts';
import type { CustomBuilder } from '../../node/slot.ts';
import { promiseOrCallback, type AsyncCallback } from '../callbacks.ts';
import type { SnapshotOptions } from './capture.ts';
import { ofBuilder, ofShown, type Timing } from './subjects.ts';

export type { SnapshotOptions, SnapshotRegion } from './capture.ts';

/** A picture of the component with this `id`. */
export function get(id: string, options?: SnapshotOptions): Promise<PixelMap>;
export function get(id: string, callback: AsyncCallback<PixelMap>, options?: SnapshotOptions): void;
export function get(id: string, ...rest: unknown[]): Promise<PixelMap> {
  const callback = typeof rest[0] === 'function' ? rest.shift() : undefined;
  return promiseOrCallback(callback, () =>
    ofShown('get', String(id), rest[0] as SnapshotOptions | undefined),
  );
}

/** A picture of what a builder makes, taken after `delay` ms. It is never on screen. */
export function createFromBuilder(builder: CustomBuilder, ...timing: Timing): Promise<PixelMap>;
export function createFromBuilder(
  builder: CustomBuilder,
  callback: AsyncCallback<PixelMap>,
  ...timing: Timing
): void;
export function createFromBuilder(builder: CustomBuilder, ...rest: unknown[]): Promise<PixelMap> {
  const callback = typeof rest[0] === 'function' ? rest.shift() : undefined;
  return promiseOrCallback(callback, () => ofBuilder(builder, rest as Timing));
}
