// Recognisers form a tree. A leaf that sees its gesture asks its group, and so on up to the root;
// the answer comes back down as `win` or `lose`.
import type { ArkNode } from '../node.ts';
import type { Input } from './input.ts';

export enum Status {
  Watching,
  /** It has seen its gesture, and waits for the answer. */
  Asking,
  Won,
  Lost,
}

export abstract class Recognizer {
  status = Status.Watching;
  parent: Group | null = null;
  /** The node that it is on, and what the app's judging has said of it. See judging.ts. */
  declare readonly node?: ArkNode | undefined;
  declare mayBegin?: () => boolean;
  declare isMuted?: boolean;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** Part of the way through, as between the taps of a double tap. Its rivals have to wait for it. */
  get isPending(): boolean {
    return false;
  }

  abstract handle(input: Input): void;

  ask(): void {
    if (this.status !== Status.Watching) return;
    if (this.mayBegin?.() === false) return this.lose();
    this.status = Status.Asking;
    if (this.parent) this.parent.reconsider();
    else this.win();
  }

  win(): void {
    this.status = Status.Won;
  }

  /** It has been beaten, has not seen its gesture, or the browser has taken the fingers away. */
  lose(): void {
    if (this.status === Status.Lost) return;
    const hadWon = this.status === Status.Won;
    this.status = Status.Lost;
    this.stopTimer();
    this.lost(hadWon);
    this.parent?.reconsider();
  }

  protected lost(_hadWon: boolean): void {}

  protected setTimer(ms: number, run: () => void): void {
    this.stopTimer();
    this.timer = setTimeout(run, ms);
  }

  protected stopTimer(): void {
    clearTimeout(this.timer);
  }
}

export abstract class Group extends Recognizer {
  constructor(
    public members: readonly Recognizer[],
    private readonly onCancel?: () => void,
  ) {
    super();
    for (const member of members) member.parent = this;
  }

  override get isPending(): boolean {
    return this.status !== Status.Lost && this.members.some((member) => member.isPending);
  }

  handle(input: Input): void {
    for (const member of this.members) if (member.status !== Status.Lost) member.handle(input);
  }

  /** Before the contest begins. */
  replace(member: Recognizer, ...others: Recognizer[]): void {
    this.members = this.members.flatMap((each) => (each === member ? others : each));
    for (const other of others) other.parent = this;
  }

  /** A member has asked or lost. */
  reconsider(): void {
    if (this.status === Status.Lost) return;
    if (this.hasFailed) return this.lose();
    if (this.status === Status.Won) return this.decide();
    if (this.status === Status.Watching && this.hasCandidate) this.ask();
    // The member that was holding others up may be gone.
    else this.parent?.reconsider();
  }

  override win(): void {
    super.win();
    this.decide();
  }

  protected get asking(): Recognizer[] {
    return this.members.filter(({ status }) => status === Status.Asking);
  }

  protected get hasFailed(): boolean {
    return this.members.every(({ status }) => status === Status.Lost);
  }

  protected get hasCandidate(): boolean {
    return this.asking.length > 0;
  }

  protected get hasBegun(): boolean {
    return false;
  }

  /** The group has won, so it answers those that ask. */
  protected decide(): void {
    for (const member of this.asking) if (member.status === Status.Asking) member.win();
  }

  protected override lost(hadWon: boolean): void {
    const wasUnderWay = hadWon || this.hasBegun;
    for (const member of this.members) member.lose();
    if (wasUnderWay) this.onCancel?.();
  }
}

/** Every member may win. */
export class Parallel extends Group {}

/** The first member to ask wins, once no other is part of the way through. */
export class Exclusive extends Group {
  private winner: Recognizer | undefined;

  private get candidate(): Recognizer | undefined {
    return this.asking.find((asker) => !this.members.some((other) => other !== asker && other.isPending));
  }

  protected override get hasCandidate(): boolean {
    return this.candidate !== undefined;
  }

  protected override decide(): void {
    if (this.winner) return;
    const winner = (this.winner = this.candidate);
    if (!winner) return;
    for (const member of this.members) if (member !== winner) member.lose();
    winner.win();
  }
}

/** How long the next gesture of a sequence has to begin once the fingers are up. */
const SEQUENCE_GAP_MS = 300;

/** Its members in turn. Each but the last takes effect at once, while the group's rivals wait. */
export class Sequence extends Group {
  private index = 0;
  private latest: Input | undefined;

  override get isPending(): boolean {
    return (this.status === Status.Watching && this.index > 0) || super.isPending;
  }

  override handle(input: Input): void {
    this.latest = input;
    if (input.type === 'down') this.stopTimer();
    // Earlier members still hear of the end of their gesture.
    for (const member of this.members.slice(0, this.index + 1))
      if (member.status !== Status.Lost) member.handle(input);
  }

  override reconsider(): void {
    const current = this.members[this.index];
    const isLast = this.index === this.members.length - 1;
    if (isLast || this.status === Status.Lost || current?.status !== Status.Asking) return super.reconsider();
    const latest = this.latest as Input;
    this.index++;
    current.win();
    if (latest.staying.length === 0) this.setTimer(SEQUENCE_GAP_MS, () => this.lose());
    else this.members[this.index].handle({ ...latest, type: 'down', fingers: latest.staying });
  }

  protected override get hasFailed(): boolean {
    return (this.members[this.index]?.status ?? Status.Lost) === Status.Lost;
  }

  protected override get hasBegun(): boolean {
    return this.index > 0;
  }
}

export function leavesOf(recognizer: Recognizer): Recognizer[] {
  return recognizer instanceof Group ? recognizer.members.flatMap(leavesOf) : [recognizer];
}

/** Gives up on whatever waits for another press, which lets those that it held up through. */
export function giveUp(recognizer: Recognizer): void {
  if (recognizer instanceof Group) recognizer.members.forEach(giveUp);
  if (recognizer.isPending) recognizer.lose();
}
