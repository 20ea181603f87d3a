import { preferences } from '@kit.ArkData';
import { Note } from './Note';

export const FIRST_NOTES: Note[] = [
  { id: 1, title: 'Welcome', body: 'Tap a note to edit it. Pin the ones you want on top.', paper: 1, pinned: true },
  { id: 2, title: 'Reading list', body: 'The Snow Leopard, and something short for the train.', paper: 3, pinned: false },
  { id: 3, title: 'Saturday hike', body: 'Leave at seven. Water, map, a warm layer for the ridge.', paper: 2, pinned: false },
  { id: 4, title: 'Groceries', body: 'Apricots, walnuts, lavash, mint.', paper: 0, pinned: false }
];

/** Keeps the notes in AppStorage for the pages, and in preferences for the next visit. */
class NoteStore {
  private saved?: preferences.Preferences;

  open(context: Context): void {
    this.saved = preferences.getPreferencesSync(context, { name: 'notes' });
    const text = this.saved.getSync('notes', JSON.stringify(FIRST_NOTES)) as string;
    AppStorage.setOrCreate('notes', JSON.parse(text) as Note[]);
  }

  all(): Note[] {
    return AppStorage.get<Note[]>('notes') ?? [];
  }

  nextId(): number {
    return this.all().reduce((highest: number, note: Note) => Math.max(highest, note.id), 0) + 1;
  }

  /** A note with no text is not kept. */
  put(note: Note): void {
    const others = this.all().filter((other: Note) => other.id !== note.id);
    this.replaceAll((note.title + note.body).trim() === '' ? others : others.concat(note));
  }

  remove(id: number): void {
    this.replaceAll(this.all().filter((note: Note) => note.id !== id));
  }

  replaceAll(notes: Note[]): void {
    AppStorage.setOrCreate('notes', notes);
    this.saved?.putSync('notes', JSON.stringify(notes));
    this.saved?.flush();
  }
}

export const store = new NoteStore();
