export interface Note {
  id: number;
  title: string;
  body: string;
  /** An index into PAPERS. */
  paper: number;
  pinned: boolean;
}

export const PAPERS: Resource[] = [
  $r('app.color.paper_0'),
  $r('app.color.paper_1'),
  $r('app.color.paper_2'),
  $r('app.color.paper_3'),
  $r('app.color.paper_4')
];

/** The notes that contain the query: the pinned ones first, and then the newest. */
export function arrange(notes: Note[], query: string): Note[] {
  const wanted = query.trim().toLowerCase();
  return notes
    .filter((note: Note) => `${note.title}\n${note.body}`.toLowerCase().includes(wanted))
    .sort((a: Note, b: Note) => Number(b.pinned) - Number(a.pinned) || b.id - a.id);
}
