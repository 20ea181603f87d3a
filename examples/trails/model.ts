// What the page and the server agree on.

export const GRADES = ['easy', 'moderate', 'hard'] as const;
export type Grade = (typeof GRADES)[number];

export const parseGrade = (text: string): Grade | undefined => GRADES.find((grade) => grade === text);

/** What a user can edit. */
export interface Draft {
  name: string;
  grade: Grade;
  /** In kilometres. */
  distance: number;
  notes: string;
}

export interface Summary extends Omit<Draft, 'notes'> {
  id: number;
  region: string;
  /** In metres. */
  ascent: number;
  /** Heights in metres, at even steps along the way. */
  profile: number[];
}

export interface Trail extends Summary, Draft {}

/** The body of an answer that is no success. `field` is the part of a form that it is about. */
export interface Refusal {
  message: string;
  field?: string;
}

export const DEMO_ACCOUNT = { email: 'demo@example.org', password: 'switchback' };
