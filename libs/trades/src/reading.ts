import { type Entry } from '@veghe/events';
import { type ReadonlyTable } from '@veghe/state';
import { type Context, type Instrument, type Valuation } from '@veghe/trade-kinds';
import { type Day } from '@veghe/values';

/** Answers a breakdown's questions, and remembers them: it holds while the answers stay the same. */
export class Reading implements Context {
  instruments: readonly string[] = [];
  hasReadValuation = false;
  private latestPast: Day | undefined;
  private earliestAhead: Day | undefined;

  constructor(
    private readonly today: Day,
    private readonly definitions: ReadonlyTable<Entry<'instrument.defined'>>,
    private readonly valued: Entry<'trade.valued'> | undefined,
  ) {}

  isAhead(day: Day): boolean {
    const isAhead = day > this.today;
    if (isAhead && day <= (this.earliestAhead ?? day)) this.earliestAhead = day;
    if (!isAhead && day >= (this.latestPast ?? day)) this.latestPast = day;
    return isAhead;
  }

  instrument(id: string): Instrument | undefined {
    this.instruments = [...this.instruments, id];
    return this.definitions.get(id)?.data;
  }

  valuation(): Valuation | undefined {
    this.hasReadValuation = true;
    return this.valued?.data;
  }

  holdsOn(day: Day): boolean {
    const { latestPast = day, earliestAhead } = this;
    return day >= latestPast && (earliestAhead === undefined || day < earliestAhead);
  }
}
