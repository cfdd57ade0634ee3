import { type BankEvent, validateEvent } from '@veghe/events';
import {
  addDays,
  addMonths,
  type Day,
  describeFault,
  eachDay,
  parseDay,
  withDayOfMonth,
} from '@veghe/values';
import { BalanceSheet } from './balance-sheet';
import { type Draft, draft } from './draft';
import { LoanBook } from './loan-book';
import { policyOf } from './policy';
import { Random } from './random';
import { type DatedRate, lastMonthsOf, madeUpRates, RateBoard } from './rates';
import { DEMO_BANK, setUp } from './setup';
import { CALENDAR, type Story, storyOf } from './story';
import { TradingDesk } from './trading-desk';

export interface DemoOptions {
  readonly bank?: string;
  readonly seed?: number;
  readonly months?: number;
  /** The last day to close. Real rates set their own. */
  readonly last?: Day;
  /** Real rates, in place of made-up ones. */
  readonly rates?: readonly DatedRate[];
}

const DEFAULT_MONTHS = 7;

/** Inside the last maintenance period whose ratios the published history confirms. */
const DEFAULT_LAST_DAY = parseDay('2026-03-04');

/** A seeded, made-up bank: its history, and then as many further trades as are asked for. */
export class DemoBank {
  readonly story: Story;
  readonly bank: string;
  private readonly rates: RateBoard;
  private readonly loans: LoanBook;
  private readonly trading: TradingDesk;
  private readonly sheet: BalanceSheet;
  private issued = 0;

  constructor({
    bank = DEMO_BANK,
    seed = 1,
    months = DEFAULT_MONTHS,
    last = DEFAULT_LAST_DAY,
    rates,
  }: DemoOptions = {}) {
    const random = new Random(seed);
    const periodStart = withDayOfMonth(addMonths(addDays(last, -15), -months), 16);
    const span = rates
      ? lastMonthsOf(rates, months)
      : { first: periodStart, last, rates: madeUpRates(periodStart, addDays(last, 1), random) };
    this.bank = bank;
    this.story = storyOf(span.first, span.last);
    this.rates = new RateBoard(span.rates);
    this.rates.open(span.first);
    this.loans = new LoanBook(random, this.rates);
    this.trading = new TradingDesk(this.story, random, this.rates);
    this.sheet = new BalanceSheet(this.story, random, this.rates, {
      loans: this.loans,
      trading: this.trading,
    });
  }

  *history(): Generator<BankEvent> {
    const { first, last, mistake, correction } = this.story;
    for (const day of eachDay(first, last)) {
      const isWorked = day === first || day === last || CALENDAR.isWorkingDay(day);
      yield* this.dated(day, this.openDay(day, isWorked));
      const corrected = day === correction ? this.sheet.correction() : undefined;
      if (corrected !== undefined) yield* this.dated(mistake, [corrected]);
      if (isWorked) yield* this.dated(day, [draft('day.closed')]);
    }
  }

  /** The morning's events of the day after the history. */
  openNextDay(): BankEvent[] {
    const day = addDays(this.story.last, 1);
    return this.dated(day, this.openDay(day, true));
  }

  /** A little more dealing on that day. */
  tick(): BankEvent[] {
    return this.dated(addDays(this.story.last, 1), this.trading.tick());
  }

  private openDay(day: Day, isWorked: boolean): Draft[] {
    const isFirst = day === this.story.first;
    const news = [
      ...policyOf(day, isFirst),
      ...this.rates.open(day).map((data) => draft('fx-rate.published', data)),
    ];
    if (!isWorked) {
      this.sheet.noteBases(day);
      return news;
    }
    const opening = isFirst
      ? [...setUp(day), ...this.loans.open(day), ...this.trading.open(day)]
      : [];
    return [
      ...news,
      ...opening,
      ...this.trading.work(day),
      ...this.loans.work(),
      ...this.sheet.work(day),
    ];
  }

  private dated(date: Day, drafts: readonly Draft[]): BankEvent[] {
    return drafts.map(({ type, data }) => {
      this.issued += 1;
      const { event, faults } = validateEvent({
        id: `demo-${this.issued}`,
        type,
        bank: this.bank,
        date,
        data,
      });
      if (event === undefined)
        throw new Error(`The demo made a bad ${type}: ${faults.map(describeFault).join('; ')}`);
      return event;
    });
  }
}

export function demoEvents(options?: DemoOptions): Generator<BankEvent> {
  return new DemoBank(options).history();
}
