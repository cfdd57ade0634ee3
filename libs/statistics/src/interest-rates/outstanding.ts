import { type Entry } from '@veghe/events';
import { type Sheet } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { type EntryTable, type Projection } from '@veghe/state';
import { type Day, decimal } from '@veghe/values';
import { denominationOf, sectorsOf, termOf } from './categories';
import { Cells, type Item } from './cells';
import { earnedRateOf } from './contract-rates';
import { WorkingDayRates } from './dated-rates';
import { REPORTING_PERIODS, type ReportingPeriod } from './reporting-period';
import { publishWeighted } from './weighted-report';

type Balance = Entry<'client-balance.reported'>;

/** Unlike a deal, a balance counts at a rate of 0% too (item 9(8)). */
function itemOf({ data, seq }: Balance): Item<ReportingPeriod> {
  const rate = decimal(data.rate);
  return {
    name: data.contract,
    seq,
    category: {
      product: data.product,
      denomination: denominationOf(data),
      sectors: sectorsOf(data),
      term: termOf(data.start, data.maturity),
    },
    currency: data.currency,
    amount: decimal(data.amount),
    rates: { week: earnedRateOf(data, 'week') ?? rate, month: earnedRateOf(data, 'month') ?? rate },
  };
}

/** Residents' loans and deposits as they stand. One stays past its maturity until it is repaid. */
export class OutstandingContracts implements Projection {
  private readonly balances: EntryTable<'client-balance.reported'>;
  private readonly cells: Cells<Balance, ReportingPeriod>;
  private readonly rates: WorkingDayRates;

  constructor(reference: Reference) {
    this.balances = reference.store.entryTable<'client-balance.reported'>(
      'statistics.clientBalances',
      ({ data }) => data.contract,
    );
    this.cells = new Cells(this.balances, itemOf);
    this.rates = new WorkingDayRates(reference);
  }

  startDay(day: Day): void {
    this.rates.startDay(day);
  }

  apply(entry: Entry): void {
    if (entry.type !== 'client-balance.reported') return;
    const { contract, amount, nonResident } = entry.data;
    if (nonResident === true || decimal(amount).isZero()) this.balances.delete(contract);
    else this.balances.put(entry);
  }

  report(sheet: Sheet): void {
    if (this.balances.size === 0) return;
    const rateOf = this.rates.on(sheet.day);
    for (const period of REPORTING_PERIODS) {
      publishWeighted(sheet, {
        name: 'outstanding',
        period,
        cells: this.cells.all(),
        measures: { rate: period },
        rateOf: ({ currency }) => rateOf(currency),
      });
    }
  }
}
