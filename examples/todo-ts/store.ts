import { computed, signal, type Signal } from 'ararat';

export const FILTERS = ['All', 'Active', 'Done'] as const;

export interface Task {
  readonly id: number;
  readonly title: Signal<string>;
  readonly done: Signal<boolean>;
}

let nextId = 1;

function task(title: string, done = false): Task {
  return { id: nextId++, title: signal(title), done: signal(done) };
}

export class Store {
  readonly tasks = signal([task('Read the guide', true), task('Write a page'), task('Ship it')]);
  readonly filter = signal<(typeof FILTERS)[number]>('All');
  readonly left = computed(() => this.tasks.value.filter(({ done }) => !done.value).length);
  readonly shown = computed(() => {
    const filter = this.filter.value;
    return this.tasks.value.filter(({ done }) => filter === 'All' || done.value === (filter === 'Done'));
  });

  add(title: string): void {
    this.tasks.value = [...this.tasks.value, task(title)];
  }

  delete(gone: Task): void {
    this.tasks.value = this.tasks.value.filter((each) => each !== gone);
  }

  move(moved: Task, by: number): void {
    const neighbour = this.shown.value[this.shown.value.indexOf(moved) + by];
    if (!neighbour) return;
    const tasks = this.tasks.value.filter((each) => each !== moved);
    tasks.splice(this.tasks.value.indexOf(neighbour), 0, moved);
    this.tasks.value = tasks;
  }
}
