import { randomBytes } from 'node:crypto';
import { type BankEvent } from '@veghe/events';
import { type JournalView, StandingEvents } from './standing-events';

const PUBLISHED_ID = /^(sent:\d{16}-[0-9a-f]{8}):\d+$/;

let lastMicroseconds = 0;

/** What the ids of one file's rows begin with, where no journal is in sight. They sort by time. */
export function newPublication(): string {
  lastMicroseconds = Math.max(Date.now() * 1000, lastMicroseconds + 1);
  return `sent:${lastMicroseconds}-${randomBytes(4).toString('hex')}`;
}

function publicationOf({ id }: BankEvent): string | undefined {
  return PUBLISHED_ID.exec(id)?.[1];
}

/**
 * A sender that cannot see the journal cannot tell a file sent twice from a value corrected back,
 * so it gives every row a new id. The receiver tells them apart with this, before it admits each.
 */
export class PublishedRows {
  private readonly views = new Map<string, { publication: string; standing: StandingEvents }>();

  constructor(private readonly journal: JournalView) {}

  /** The event to admit: this one, or one that the journal holds and will count as a duplicate. */
  settle(event: BankEvent): BankEvent {
    const publication = publicationOf(event);
    if (publication === undefined) return event;
    const standing = this.standingFor(event, publication);
    // A skipped row leaves no id behind. Delivered again, it must not undo a later file.
    const rivals = standing.rivalsOf(event);
    const isOvertaken = rivals.every(
      (rival) => rival && (publicationOf(rival) ?? '') > publication,
    );
    return (isOvertaken ? rivals[0] : standing.repeatedBy(event)) ?? event;
  }

  private standingFor({ bank, type }: BankEvent, publication: string): StandingEvents {
    const key = `${bank} ${type}`;
    let view = this.views.get(key);
    if (view?.publication !== publication) {
      view = { publication, standing: new StandingEvents(this.journal.bank(bank).entries) };
      this.views.set(key, view);
    }
    return view.standing;
  }
}
