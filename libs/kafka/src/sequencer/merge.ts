import { type Arrival } from './arrival';
import { type Lane } from './lane';

export interface Passed {
  readonly lane: Lane;
  readonly arrival: Arrival;
}

/**
 * Closes in two lanes would wait for each other, so they have an order. One on the control topic
 * comes last, and so always has the other topics' backlog before it.
 */
function byPrecedence(a: Lane, b: Lane): number {
  const sentAt = (lane: Lane): number => lane.waitingClose?.timestamp ?? 0;
  return Number(a.isControl) - Number(b.isControl) || sentAt(a) - sentAt(b);
}

/** One pass over the lanes, which takes from them all that may go to the journal now. */
class Merge {
  readonly passed: Passed[] = [];
  /** Lanes that have lost messages, and those held up by a bank that such a lane has stopped. */
  private readonly stalled: Set<Lane>;

  constructor(private readonly lanes: readonly Lane[]) {
    this.stalled = new Set(lanes.filter(({ share }) => share.stoppedBecause !== undefined));
  }

  passUpToCloses(): void {
    let stalledBefore: number;
    do {
      stalledBefore = this.stalled.size;
      for (const lane of this.flowing()) this.passUpToClose(lane);
    } while (this.stalled.size > stalledBefore);
  }

  /** Passes the first close in order, if every lane without a close has reached its barrier. */
  passClose(): boolean {
    const flowing = this.flowing();
    const [first] = flowing.filter((lane) => lane.waitingClose).sort(byPrecedence);
    const close = first?.waitingClose;
    if (first === undefined || close === undefined) return false;
    const isDrained = (lane: Lane): boolean =>
      lane.waitingClose !== undefined ||
      lane.passedThrough >= (close.barrier?.get(lane.share.name)?.end ?? 0);
    if (!flowing.every(isDrained)) return false;
    this.pass(first, close);
    return true;
  }

  private passUpToClose(lane: Lane): void {
    for (let { head } = lane; head !== undefined; { head } = lane) {
      if (!head.rejection && this.isStopped(head.bank)) this.stalled.add(lane);
      if (this.stalled.has(lane) || lane.waitingClose) return;
      this.pass(lane, head);
    }
  }

  private pass(lane: Lane, arrival: Arrival): void {
    this.passed.push({ lane, arrival });
    lane.advance();
  }

  private isStopped(bank: string): boolean {
    for (const lane of this.stalled) if (lane.mayHold(bank)) return true;
    return false;
  }

  private flowing(): Lane[] {
    return this.lanes.filter((lane) => !this.stalled.has(lane));
  }
}

/** Takes what may be passed on, in the order that the journal is to have. */
export function merge(lanes: readonly Lane[]): Passed[] {
  const pass = new Merge(lanes);
  do pass.passUpToCloses();
  while (pass.passClose());
  return pass.passed;
}
