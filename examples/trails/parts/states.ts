// What a page shows while it has no data.
import { promptAction } from '@kit.ArkUI';
import { Button, Column, FontWeight, If, LoadingProgress, Text, TextAlign } from 'ararat';
import type { AsyncResource, Reactive } from 'ararat';
import { ApiError } from '../api.ts';
import { routes } from '../routes.ts';
import { MUTED } from './look.ts';

export function toast(message: string): void {
  promptAction.showToast({ message });
}

export function toastError(error: Error): void {
  toast(error.message);
}

export function Notice(heading: Reactive<string>, detail: Reactive<string>, action?: () => void): void {
  Column({ space: 12 }, () => {
    Text(heading).fontSize(20).fontWeight(FontWeight.Medium).heading(2);
    Text(detail).fontColor(MUTED).textAlign(TextAlign.Center);
    action?.();
  })
    .width('100%')
    .padding({ top: 64, bottom: 64, left: 16, right: 16 })
    .liveRegion('polite');
}

export function NotFound(detail: Reactive<string>): void {
  Notice('Off the map', detail, () => Button('See all trails').link(routes.href('trails')));
}

/** Shows `content` once the resource has a value, which stays on screen during later loads. */
export function Loaded<Value>(resource: AsyncResource<Value>, content: (value: () => Value) => void): void {
  const reason = (): string => resource.error?.message ?? '';
  const Failure = (): void =>
    If(
      () => resource.error instanceof ApiError && resource.error.status === 404,
      () => NotFound(reason),
      () => Notice('That did not load', reason, () => Button('Try again').onClick(resource.reload)),
    );
  const Waiting = (): unknown =>
    Column(() => LoadingProgress().size({ width: 48, height: 48 }).accessibilityText('Loading'))
      .width('100%')
      .padding(64);

  If(
    () => resource.error,
    Failure,
    () =>
      If(
        () => resource.value,
        () => content(() => resource.value as Value),
        Waiting,
      ),
  );
}
