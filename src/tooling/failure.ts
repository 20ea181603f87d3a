/** A mistake in what the user gave us. The command line prints its message without a stack. */
export class Failure extends Error {
  override readonly name = 'Failure';

  constructor(
    readonly code: string,
    readonly reason: string,
    readonly remedy: string,
    readonly place?: { readonly file: string; readonly line?: number; readonly column?: number },
  ) {
    const position = place && [place.file, place.line, place.column].filter(Boolean).join(':');
    super(`${position ? `${position}: ` : ''}${reason}\n${remedy}`);
  }
}
