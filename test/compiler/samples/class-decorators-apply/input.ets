export const log: string[] = []

function logged(target: Object, name: string, descriptor?: PropertyDescriptor) {
  log.push(`${typeof target} ${name}`)
}

@Observed
export class Task {
  static readonly first: Task = new Task('static')
  @logged static created: number = 0
  @Track done: boolean = false
  @Track title: string

  constructor(title: string) {
    this.title = title
  }

  @logged
  copy(): Task {
    return new Task('copy')
  }
}

@Observed
class Urgent extends Task {
  done: boolean = true
  title: string
}

@Sendable
class Message {}

@Concurrent
function work() {}

@Component
struct Item {
  @ObjectLink task: Task

  build() {
    Text(`${this.task.done}`).id(this.task.title).onClick(() => { this.task.done = !this.task.done })
  }
}

@Preview
@Entry
@Component
export default struct Page {
  @State tasks: Task[] = [Task.first, Task.first.copy(), new Urgent('urgent')]

  build() {
    Column() {
      ForEach(this.tasks, (task: Task) => { Item({ task }) }, (task: Task) => task.title)
    }
  }
}
