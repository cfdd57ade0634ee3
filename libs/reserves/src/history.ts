import {
  carriedFrom,
  type Figure,
  figure,
  MAX_GAPS_OF_A_KIND,
  type Sheet,
  type Unit,
} from '@veghe/figures';
import { type Ledger, NO_LEDGER } from '@veghe/ledger';
import { type Store, type Table } from '@veghe/state';
import {
  addDays,
  type Day,
  type Decimal,
  Gap,
  type GapCause,
  isGap,
  type Known,
  sortedBy,
  sumKnown,
} from '@veghe/values';

/** A day's value, with what leads back to it: its key if it was published, or else its events. */
interface Reading {
  readonly value: Known<Decimal>;
  readonly key?: string;
  readonly entries?: readonly number[];
}

/** The longest look back: from the end of the 36-day period of 2018 to its first observed day. */
const KEPT_DAYS = 67;

/** A ledger that is sent before its chart of accounts would store thousands of causes a day. */
function bounded(value: Known<Decimal>): Known<Decimal> {
  if (!isGap(value) || value.causes.length <= MAX_GAPS_OF_A_KIND) return value;
  return new Gap(sortedBy(value.causes, ({ message }) => message).slice(0, MAX_GAPS_OF_A_KIND));
}

/**
 * The daily values from which averages, fines and interest are made, each series under a name.
 * They are kept in the terms of every regime, so that a bank can pass from one to another.
 */
export class History {
  private readonly days: Table<Readonly<Record<string, Reading>>>;

  constructor(
    store: Store,
    private readonly ledger: Ledger,
  ) {
    this.days = store.table('reserves.days');
  }

  /** Adds today's value to each of these series. */
  record(sheet: Sheet, series: Readonly<Record<string, Figure | Reading>>): void {
    if (this.ledger.firstDay === undefined) return;
    const row = { ...this.days.get(sheet.day) };
    for (const [name, each] of Object.entries(series)) {
      const value = bounded(each.value);
      if (!('working' in each)) row[name] = { ...each, value };
      else row[name] = sheet.figures.get(each.key) === each ? { key: each.key, value } : { value };
    }
    this.days.set(sheet.day, row);
  }

  forgetOldDays(today: Day): void {
    this.days.delete(addDays(today, -KEPT_DAYS));
  }

  has(name: string, day: Day): boolean {
    return this.days.get(day)?.[name] !== undefined;
  }

  value(name: string, day: Day): Known<Decimal> {
    return this.days.get(day)?.[name]?.value ?? this.unrecorded(day);
  }

  /** A gap that has since been filled names its first day, as the event must be dated back to it. */
  total(name: string, days: readonly Day[], today: Day): Known<Decimal> {
    const total = sumKnown(days.map((day) => this.value(name, day)));
    if (!isGap(total)) return total;
    const standing = new Set(this.causesOn(name, today).map(({ message }) => message));
    const dated = new Map<string, GapCause>();
    for (const day of days) {
      for (const cause of this.causesOn(name, day)) {
        if (dated.has(cause.message)) continue;
        const isPast = cause.raisesAlert && !standing.has(cause.message);
        dated.set(
          cause.message,
          isPast ? { ...cause, message: `For ${day}: ${cause.message}` } : cause,
        );
      }
    }
    return new Gap([...dated.values()]);
  }

  /** A day's value as a part of a working. */
  part(name: string, unit: Unit, day: Day, sheet: Sheet): Figure {
    const { key, entries } = this.days.get(day)?.[name] ?? {};
    const value = this.value(name, day);
    if (key === undefined) {
      return figure(`${name} on ${day}`, unit, value, () => ({
        formula: `as it stood at the close of ${day}`,
        entries,
      }));
    }
    return day === sheet.day ? sheet.need(key) : carriedFrom(day, key, unit, value);
  }

  private causesOn(name: string, day: Day): readonly GapCause[] {
    const value = this.value(name, day);
    return isGap(value) ? value.causes : [];
  }

  private unrecorded(day: Day): Gap {
    const { firstDay } = this.ledger;
    if (firstDay === undefined) return NO_LEDGER;
    return day < firstDay
      ? Gap.awaited(
          'ledger:history',
          `The ledger begins on ${firstDay}, and this figure needs earlier days. Send earlier balances, or wait for a whole period.`,
        )
      : Gap.awaited('reserves:regime', 'This figure needs days that were under another regime.');
  }
}
