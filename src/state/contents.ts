import { atEndOfRun, currentRun } from './binding.ts';
import { Atom, isDeferringReads } from './signal.ts';

/**
 * What is in an observed object. An argument such as `this.items.sort()` changes what it has just read,
 * and would never come to rest if that set it off. So a change that a binding makes goes out by a second
 * atom, which a binding follows only once its run has ended with no such change of its own.
 */
export class Contents extends Atom {
  private byBindings: Atom | undefined;
  private readIn = 0;
  private changedIn = 0;

  override track(): void {
    super.track();
    const run = currentRun();
    if (!run || isDeferringReads()) this.followBindings();
    else if (run !== this.readIn) atEndOfRun(this);
    this.readIn = run;
  }

  runEnded(run: number): void {
    if (run !== this.changedIn) this.followBindings();
  }

  override changed(): void {
    if (!currentRun()) return super.changed();
    this.changedIn = currentRun();
    this.version++;
    this.byBindings?.changed();
  }

  private followBindings(): void {
    (this.byBindings ??= new Atom(this.signal.name as string)).track();
  }
}
