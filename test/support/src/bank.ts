import { Engine } from '@veghe/engine';
import { validateEvent } from '@veghe/events';
import { type Figure, type Status } from '@veghe/figures';
import { Journal } from '@veghe/journal';
import { describeFault, parseDay } from '@veghe/values';

export const BANK = 'test';

export interface Draft {
  readonly type: string;
  readonly date: string;
  readonly data: object;
}

/** `on('2026-06-01')('balance.reported', { … })` */
export function on(date: string): (type: string, data?: object) => Draft {
  return (type, data = {}) => ({ type, date, data });
}

export function withIds(drafts: readonly Draft[], prefix = 'e', bank = BANK): object[] {
  return drafts.map((draft, index) => ({ id: `${prefix}${index + 1}`, bank, ...draft }));
}

/** The faults for which an event is refused, as text. None, if it is accepted. */
export function faultsOf(draft: Draft): string[] {
  return (validateEvent(withIds([draft])[0]).faults ?? []).map(describeFault);
}

/** A bank in a temporary SQLite journal, with the real validators and the real engine. */
export class TestBank {
  readonly journal = Journal.temporary();
  readonly engine = new Engine(this.journal);
  private batches = 0;

  async send(drafts: readonly Draft[]): Promise<this> {
    this.batches += 1;
    const candidates = withIds(drafts, `b${this.batches}-`).map(validateEvent);
    const faults = candidates.flatMap((each, index) =>
      (each.faults ?? []).map((fault) => `${drafts[index]?.type}: ${describeFault(fault)}`),
    );
    if (faults.length > 0) throw new Error(faults.join('\n'));
    await this.engine.ingest([candidates], { actor: 'test', refresh: false });
    return this;
  }

  /** The day's figures from the live projections, which keep their caches between calls. */
  on(date: string): Status {
    return this.engine.status(BANK, parseDay(date));
  }

  /** The same from projections that have seen nothing before, or only a checkpoint. */
  afresh(date: string): Status {
    return new Engine(this.journal).status(BANK, parseDay(date));
  }

  /** Reads a figure while its working can still be followed. */
  figure<Result>(date: string, key: string, read: (figure: Figure) => Result): Result {
    return this.engine.read(BANK, (bank) =>
      bank.inspect(parseDay(date), bank.records.entries.head().seq, (sheet) =>
        read(sheet.need(key)),
      ),
    );
  }
}

export function given(...drafts: readonly (Draft | readonly Draft[])[]): Promise<TestBank> {
  return new TestBank().send(drafts.flat());
}

/** The alerts as `kind:subject`. */
export function alertsOf({ alerts }: Pick<Status, 'alerts'>): string[] {
  return alerts.map(({ kind, subject }) => `${kind}:${subject}`);
}

/** The messages of the gaps that block this figure. */
export function gapsOf({ gaps }: Pick<Status, 'gaps'>, key: string): string[] {
  return gaps.filter(({ figures }) => figures.includes(key)).map(({ message }) => message);
}
