import {
  Button,
  ButtonStyleMode,
  ButtonType,
  Color,
  If,
  Row,
  signal,
  Text,
  TextDecorationType,
} from 'ararat';
import { TextInput, Toggle, ToggleType, twoWay } from 'ararat';
import type { Store, Task } from './store.ts';

export const MUTED = '#FF5F6B76';
export const BRAND = '#FF0A59F7';

function QuietButton(symbol: string, name: () => string, action: () => void): void {
  Button(symbol, { type: ButtonType.Circle, buttonStyle: ButtonStyleMode.TEXTUAL })
    .accessibilityText(name)
    .size({ width: 32, height: 32 })
    .fontSize(16)
    .fontColor(MUTED)
    .onClick(action);
}

/** The function form: a component is a function, and its state is signals. */
export function TaskRow(task: Task, store: Store): void {
  const { title, done } = task;
  const editing = signal(false);
  const draft = signal('');

  function finishEditing(): void {
    if (editing.value && draft.value.trim()) title.value = draft.value.trim();
    editing.value = false;
  }

  function Editor(): void {
    TextInput({ text: twoWay(draft) })
      .accessibilityText('Title')
      .layoutWeight(1)
      .defaultFocus(true)
      .selectAll(true)
      .onSubmit(finishEditing)
      .onBlur(finishEditing)
      .onKeyEvent((event) => {
        if (event.keyText === 'KEYCODE_ESCAPE') editing.value = false;
      });
  }

  function Title(): void {
    Text(title)
      .id('title')
      .layoutWeight(1)
      .padding({ left: 6, top: 10, bottom: 10 })
      .fontColor(() => (done.value ? MUTED : '#FF182431'))
      .decoration(() => ({
        type: done.value ? TextDecorationType.LineThrough : TextDecorationType.None,
        color: MUTED,
      }))
      .onClick(() => {
        draft.value = title.value;
        editing.value = true;
      });
  }

  Row({ space: 4 }, () => {
    Toggle({ type: ToggleType.Checkbox, isOn: twoWay(done) })
      .accessibilityText(() => `Done: ${title.value}`)
      .selectedColor(BRAND);
    If(editing, Editor, Title);
    QuietButton(
      '↑',
      () => `Move up: ${title.value}`,
      () => store.move(task, -1),
    );
    QuietButton(
      '↓',
      () => `Move down: ${title.value}`,
      () => store.move(task, 1),
    );
    QuietButton(
      '✕',
      () => `Delete: ${title.value}`,
      () => store.delete(task),
    );
  })
    .width('100%')
    .padding({ left: 12, right: 8, top: 8, bottom: 8 })
    .backgroundColor(Color.White)
    .borderRadius(20);
}
