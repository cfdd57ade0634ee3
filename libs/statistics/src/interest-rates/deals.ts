import { type Entry } from '@veghe/events';
import { type Sheet } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { type EntryTable, type Projection, type Table } from '@veghe/state';
import { type Currency, type Day, decimal, earlier, MDL } from '@veghe/values';
import { type Category, denominationOf, sectorsOf, termOf } from './categories';
import { type Cell, Cells, type Item } from './cells';
import { effectiveRateOf } from './contract-rates';
import { type DatedRate, datedRate, NO_CONVERSION } from './dated-rates';
import { REPORTING_PERIODS, reportingPeriodOn } from './reporting-period';
import { publishWeighted } from './weighted-report';

type DealType = 'client-deal.reported' | 'interbank-deal.reported';
type Measure = 'nominalRate' | 'effectiveRate';

/** Items 1(15) and 8(8), (11), (13) and (14). */
const NEW_BUSINESS = ['contract', 'renegotiation', 'drawing'];

/** Nothing for a client's deal that is no new business, or an overdraft (item 8(1)). */
function categoryOf({ type, data, date }: Entry<DealType>): Category | undefined {
  const { product } = data;
  const [denomination, term] = [denominationOf(data), termOf(date, data.maturity)];
  if (type === 'interbank-deal.reported') {
    return {
      product,
      denomination: denomination === 'fx-linked' ? 'foreign' : denomination, // Item 7(9).
      term: data.overnight === true ? 'overnight' : term,
    };
  }
  if (product === 'overdraft' || !NEW_BUSINESS.includes(data.origin ?? 'contract'))
    return undefined;
  return { product, denomination, sectors: sectorsOf(data), term };
}

function itemOf(entry: Entry<DealType>): Item<Measure> | undefined {
  const { data, date, seq } = entry;
  const [amount, nominalRate] = [decimal(data.amount), decimal(data.rate)];
  // Items 7(4) and 8(10) leave out what bears no interest.
  if (amount.isZero() || nominalRate.isZero() || data.nonResident === true) return undefined;
  const category = categoryOf(entry);
  if (category === undefined) return undefined;
  const effectiveRate =
    entry.type === 'client-deal.reported' ? effectiveRateOf(entry) : nominalRate;
  return {
    name: data.deal,
    seq,
    category,
    currency: data.currency,
    day: date,
    amount,
    rates: { nominalRate, effectiveRate },
  };
}

/** The deals of this week and this month, between banks and with clients. */
export class Deals implements Projection {
  private readonly interbank: EntryTable<DealType>;
  private readonly clients: EntryTable<DealType>;
  private readonly interbankCells: Cells<Entry<DealType>, Measure>;
  private readonly clientCells: Cells<Entry<DealType>, Measure>;
  /** A deal stays at the official rate of its own day (items 7(6) and 8(15)). */
  private readonly dealRates: Table<DatedRate>;

  constructor(private readonly reference: Reference) {
    const { store } = reference;
    const keyOf = ({ date, data }: Entry<DealType>): string => `${date} ${data.deal}`;
    this.interbank = store.entryTable('statistics.interbankDeals', keyOf);
    this.clients = store.entryTable('statistics.clientDeals', keyOf);
    this.interbankCells = new Cells(this.interbank, itemOf);
    this.clientCells = new Cells(this.clients, itemOf);
    this.dealRates = store.table('statistics.dealRates');
  }

  startDay(day: Day): void {
    const tables = [this.interbank, this.clients, this.dealRates];
    if (tables.every(({ size }) => size === 0)) return;
    const oldest = earlier(
      reportingPeriodOn('week', day).from,
      reportingPeriodOn('month', day).from,
    );
    // Each key begins with its day.
    for (const table of tables) for (const key of table.keys()) if (key < oldest) table.delete(key);
  }

  apply(entry: Entry): void {
    if (entry.type !== 'interbank-deal.reported' && entry.type !== 'client-deal.reported') return;
    (entry.type === 'interbank-deal.reported' ? this.interbank : this.clients).put(entry);
    this.keepRate(entry.data.currency, entry.date);
  }

  report(sheet: Sheet): void {
    const rateOf = ({ day, currency }: Cell<Measure>): DatedRate =>
      this.dealRates.get(`${day} ${currency}`) ?? NO_CONVERSION;
    for (const period of REPORTING_PERIODS) {
      const { from } = reportingPeriodOn(period, sheet.day);
      const within = (cells: Cells<Entry<DealType>, Measure>): Cell<Measure>[] =>
        cells.all().filter(({ day = from }) => day >= from);
      publishWeighted(sheet, {
        name: 'interbank',
        period,
        rateOf,
        cells: within(this.interbankCells),
        measures: { rate: 'nominalRate' },
      });
      publishWeighted(sheet, {
        name: 'new',
        period,
        rateOf,
        cells: within(this.clientCells),
        measures: { nominalRate: 'nominalRate', effectiveRate: 'effectiveRate' },
      });
    }
  }

  private keepRate(currency: Currency, day: Day): void {
    const key = `${day} ${currency}`;
    if (currency === MDL || this.dealRates.has(key)) return;
    this.dealRates.set(key, datedRate(this.reference.rates, currency, day));
  }
}
