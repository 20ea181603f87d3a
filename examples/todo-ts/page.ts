import { Blank, Button, Color, Column, Component, ControlSize, FontWeight, ForEach, If, List } from 'ararat';
import { ListItem, Row, State, Text, TextInput, twoWay, View } from 'ararat';
import { FILTERS, Store } from './store.ts';
import { BRAND, MUTED, TaskRow } from './task-row.ts';

/** The class form: ArkTS's decorators, on a class that extends View. */
@Component
export class TodoPage extends View {
  @State draft = '';
  private readonly store = new Store();

  private add(): void {
    if (this.draft.trim()) this.store.add(this.draft.trim());
    this.draft = '';
  }

  private entry(): void {
    Row({ space: 8 }, () => {
      const text = twoWay(
        () => this.draft,
        (draft) => (this.draft = draft),
      );
      TextInput({ placeholder: 'What needs doing?', text })
        .id('new')
        .layoutWeight(1)
        .onSubmit(() => this.add());
      Button('Add')
        .id('add')
        .backgroundColor(BRAND)
        .enabled(() => this.draft.trim() !== '')
        .onClick(() => this.add());
    });
  }

  private filters(): void {
    const { left, filter } = this.store;
    Row({ space: 4 }, () => {
      Text(() => `${left.value} left`)
        .id('left')
        .fontSize(14)
        .fontColor(MUTED);
      Blank();
      for (const name of FILTERS) {
        const chosen = (): boolean => filter.value === name;
        Button(name, { controlSize: ControlSize.SMALL })
          .id(name)
          .accessibilitySelected(chosen)
          .backgroundColor(() => (chosen() ? BRAND : Color.Transparent))
          .fontColor(() => (chosen() ? Color.White : MUTED))
          .padding({ left: 12, right: 12 })
          .onClick(() => (filter.value = name));
      }
    }).width('100%');
  }

  build(): void {
    const { store } = this;
    Column(() => {
      Column({ space: 16 }, () => {
        Text('To-do').fontSize(30).fontWeight(FontWeight.Bold).width('100%');
        this.entry();
        this.filters();
        If(
          () => store.shown.value.length === 0,
          () => Text('Nothing here').fontColor(MUTED).margin(24),
        );
        List({ space: 8 }, () => {
          ForEach(
            store.shown,
            (task) => ListItem(() => TaskRow(task, store)),
            (task) => String(task.id),
          );
        }).layoutWeight(1);
      })
        .height('100%')
        .constraintSize({ maxWidth: 560 })
        .padding({ left: 16, right: 16, top: 32 });
    })
      .size({ width: '100%', height: '100%' })
      .backgroundColor('#FFF1F3F5');
  }
}
