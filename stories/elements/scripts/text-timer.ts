import { settled, TextTimerController } from 'ararat';

export default function (timer: HTMLElementTagNameMap['ark-text-timer']): void {
  const controller = new TextTimerController();
  timer.controller = controller;
  void settled().then(() => controller.start());
}
