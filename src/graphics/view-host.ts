/** The frame pipeline and the node that shows a view, both of which this folder is too early to import. */
export interface ViewHost {
  readonly path: string;
  inDraw(task: () => void): void;
  trackLoad<T>(load: Promise<T>): Promise<T>;
}
