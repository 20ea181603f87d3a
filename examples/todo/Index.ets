enum Filter {
  All = 'All',
  Active = 'Active',
  Done = 'Done'
}

const MUTED = '#FF5F6B76'
const BRAND = '#FF0A59F7'

let nextId = 1

@Observed
class Task {
  id: number = nextId++
  title: string
  done: boolean

  constructor(title: string, done: boolean = false) {
    this.title = title
    this.done = done
  }
}

@Extend(Button)
function quiet(name: string) {
  .accessibilityText(name)
  .type(ButtonType.Circle)
  .buttonStyle(ButtonStyleMode.TEXTUAL)
  .size({ width: 32, height: 32 })
  .fontSize(16)
  .fontColor(MUTED)
}

@Component
struct TaskRow {
  @ObjectLink task: Task
  @State editing: boolean = false
  @State draft: string = ''
  onToggle: () => void = () => {}
  onMove: (by: number) => void = () => {}
  onDelete: () => void = () => {}

  finishEditing() {
    if (this.editing && this.draft.trim()) {
      this.task.title = this.draft.trim()
    }
    this.editing = false
  }

  build() {
    Row({ space: 4 }) {
      Toggle({ type: ToggleType.Checkbox, isOn: this.task.done })
        .accessibilityText(`Done: ${this.task.title}`)
        .selectedColor(BRAND)
        .onChange((done: boolean) => {
          this.task.done = done
          this.onToggle()
        })
      if (this.editing) {
        TextInput({ text: $$this.draft })
          .accessibilityText('Title')
          .layoutWeight(1)
          .defaultFocus(true)
          .selectAll(true)
          .onSubmit(() => this.finishEditing())
          .onBlur(() => this.finishEditing())
          .onKeyEvent((event: KeyEvent) => {
            if (event.keyText === 'KEYCODE_ESCAPE') {
              this.editing = false
            }
          })
      } else {
        Text(this.task.title)
          .id('title')
          .layoutWeight(1)
          .padding({ left: 6, top: 10, bottom: 10 })
          .fontColor(this.task.done ? MUTED : '#FF182431')
          .decoration({ type: this.task.done ? TextDecorationType.LineThrough : TextDecorationType.None, color: MUTED })
          .onClick(() => {
            this.draft = this.task.title
            this.editing = true
          })
      }
      Button('↑').quiet(`Move up: ${this.task.title}`).onClick(() => this.onMove(-1))
      Button('↓').quiet(`Move down: ${this.task.title}`).onClick(() => this.onMove(1))
      Button('✕').quiet(`Delete: ${this.task.title}`).onClick(() => this.onDelete())
    }
    .width('100%')
    .padding({ left: 12, right: 8, top: 8, bottom: 8 })
    .backgroundColor(Color.White)
    .borderRadius(20)
  }
}

@Entry
@Component
struct TodoPage {
  @State tasks: Task[] = [new Task('Read the guide', true), new Task('Write a page'), new Task('Ship it')]
  @State filter: Filter = Filter.All
  @State draft: string = ''

  shown(): Task[] {
    return this.tasks.filter((task: Task) => this.filter === Filter.All || task.done === (this.filter === Filter.Done))
  }

  add() {
    if (this.draft.trim()) {
      this.tasks.push(new Task(this.draft.trim()))
    }
    this.draft = ''
  }

  move(task: Task, by: number) {
    const shown = this.shown()
    const neighbour = shown[shown.indexOf(task) + by]
    if (neighbour) {
      const to = this.tasks.indexOf(neighbour)
      this.tasks.splice(this.tasks.indexOf(task), 1)
      this.tasks.splice(to, 0, task)
    }
  }

  @Builder
  filterButton(filter: Filter) {
    Button(filter, { controlSize: ControlSize.SMALL })
      .id(filter)
      .accessibilitySelected(this.filter === filter)
      .backgroundColor(this.filter === filter ? BRAND : Color.Transparent)
      .fontColor(this.filter === filter ? Color.White : MUTED)
      .padding({ left: 12, right: 12 })
      .onClick(() => this.filter = filter)
  }

  build() {
    Column() {
      Column({ space: 16 }) {
        Text('To-do').fontSize(30).fontWeight(FontWeight.Bold).width('100%')
        Row({ space: 8 }) {
          TextInput({ placeholder: 'What needs doing?', text: $$this.draft })
            .id('new')
            .layoutWeight(1)
            .onSubmit(() => this.add())
          Button('Add').id('add').backgroundColor(BRAND).enabled(this.draft.trim() !== '').onClick(() => this.add())
        }

        Row({ space: 4 }) {
          Text(`${this.tasks.filter((task: Task) => !task.done).length} left`).id('left').fontSize(14).fontColor(MUTED)
          Blank()
          this.filterButton(Filter.All)
          this.filterButton(Filter.Active)
          this.filterButton(Filter.Done)
        }
        .width('100%')

        if (this.shown().length === 0) {
          Text('Nothing here').fontColor(MUTED).margin(24)
        }
        List({ space: 8 }) {
          ForEach(this.shown(), (task: Task) => {
            ListItem() {
              TaskRow({
                task: task,
                // ArkUI observes one level, so the page hears of a change inside a task only if the array changes.
                onToggle: () => { this.tasks = [...this.tasks] },
                onMove: (by: number) => this.move(task, by),
                onDelete: () => { this.tasks.splice(this.tasks.indexOf(task), 1) }
              })
            }
          }, (task: Task) => task.id.toString())
        }
        .layoutWeight(1)
      }
      .height('100%')
      .constraintSize({ maxWidth: 560 })
      .padding({ left: 16, right: 16, top: 32 })
    }
    .size({ width: '100%', height: '100%' })
    .backgroundColor('#FFF1F3F5')
  }
}
