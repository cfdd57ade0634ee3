import { type AlertRecord, type BankReceipt, Engine } from '@veghe/engine';
import { type Candidate, validateEvent } from '@veghe/events';
import { type Snapshot, type Status } from '@veghe/figures';
import { Journal } from '@veghe/journal';
import { explain, type Explanation, readSupposed, type WhatIf, whatIf } from '@veghe/replay';
import { type Day, isDay, quoted, Refusal } from '@veghe/values';
import { type VegheEvent } from './event-input';

type Events = Iterable<VegheEvent> | AsyncIterable<VegheEvent>;

const ACTOR = { actor: 'library' };

function dayOf(text: string): Day {
  if (isDay(text)) return text;
  throw new Refusal(`${quoted(text)} is not a day in the form YYYY-MM-DD.`);
}

/** A fault's `line` is the event's place, from 1. */
async function* candidatesOf(events: Events): AsyncGenerator<Candidate[]> {
  let line = 0;
  for await (const event of events) yield [{ ...validateEvent(event), line: (line += 1) }];
}

/** The engine in this process. Calls take turns, and one that is turned down rejects with a `Refusal`. */
export class Veghe {
  readonly #journal: Journal;
  readonly #engine: Engine;
  #last: Promise<unknown> = Promise.resolve();

  /** On a data folder, which the command and a server may share. Without one, nothing is kept. */
  constructor(folder?: string) {
    this.#journal = folder === undefined ? Journal.temporary() : Journal.openOrCreate(folder);
    this.#engine = new Engine(this.#journal);
  }

  /** Appends all of the events or none. They are on disk when it resolves. */
  ingest(events: Events): Promise<BankReceipt[]> {
    return this.#inTurn(() => this.#engine.ingest(candidatesOf(events), ACTOR));
  }

  /** Closes every open day up to the date, and restates the closed days that changed. */
  closeDay(bank: string, date: string): Promise<BankReceipt[]> {
    return this.#inTurn(() => this.#engine.close(this.#known(bank), dayOf(date), ACTOR));
  }

  /** The running figures, by default of the latest day with business. */
  status(bank: string, date?: string): Promise<Status> {
    return this.#inTurn(() =>
      this.#engine.status(bank, date === undefined ? undefined : dayOf(date)),
    );
  }

  /** A closed day's latest revision, unless one is named. */
  snapshot(bank: string, date: string, revision?: number): Promise<Snapshot | undefined> {
    return this.#inTurn(() =>
      this.#journal.bank(this.#known(bank)).snapshots.get(dayOf(date), revision),
    );
  }

  /** The open alerts. */
  alerts(bank: string): Promise<AlertRecord[]> {
    return this.#inTurn(() => this.#journal.bank(this.#known(bank)).alerts.open());
  }

  explain(
    bank: string,
    key: string,
    date: string,
    options: { revision?: number; part?: string; depth?: number } = {},
  ): Promise<Explanation> {
    const engine = this.#engine;
    return this.#inTurn(() =>
      engine.read(bank, (loaded) =>
        explain(loaded, engine.today(), { ...options, key, date: dayOf(date) }),
      ),
    );
  }

  /** The running figures with these events added. Nothing is written. */
  whatIf(bank: string, events: Events): Promise<WhatIf> {
    const engine = this.#engine;
    return this.#inTurn(async () => {
      const supposed = await readSupposed(bank, candidatesOf(events));
      return engine.read(bank, (loaded) => whatIf(loaded, engine.today(), { events: supposed }));
    });
  }

  /** Frees the journal, after the calls that were already made. */
  dispose(): Promise<void> {
    return this.#inTurn(() => this.#journal.close());
  }

  /** A mistyped bank must not look like one with no alerts. */
  #known(bank: string): string {
    if (this.#journal.banks().includes(bank)) return bank;
    throw new Refusal(`Bank ${quoted(bank)} has no events.`);
  }

  #inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const result = this.#last.then(work);
    this.#last = result.catch(() => undefined);
    return result;
  }
}
