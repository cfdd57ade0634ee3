import { type ReadonlyTable } from '@veghe/state';
import { type Currency, type Day, type Decimal, getOrCreate, ZERO } from '@veghe/values';
import { type Category, rowsOf } from './categories';

/** One contract as the reports see it. */
export interface Item<Measure extends string> {
  readonly name: string;
  readonly seq: number;
  readonly category: Category;
  readonly currency: Currency;
  /** A deal's day. A balance has none. */
  readonly day?: Day;
  readonly amount: Decimal;
  /** A rate that the bank has not supplied is undefined. */
  readonly rates: Readonly<Record<Measure, Decimal | undefined>>;
}

/** The contracts that share a category and an exchange rate, with totals in their own currency. */
export class Cell<Measure extends string> {
  readonly rows: readonly string[];
  readonly items = new Map<string, Item<Measure>>();
  volume = ZERO;
  private readonly weighted = new Map<string, Decimal>();
  private readonly unrated = new Map<string, Set<string>>();

  constructor(
    readonly name: string,
    readonly currency: Currency,
    readonly day: Day | undefined,
    category: Category,
  ) {
    this.rows = rowsOf(category);
  }

  /** The sum of amount × rate. */
  weightedBy(measure: Measure): Decimal {
    return this.weighted.get(measure) ?? ZERO;
  }

  /** The names of the contracts that lack this rate. */
  lacking(measure: Measure): ReadonlySet<string> | undefined {
    return this.unrated.get(measure);
  }

  count(key: string, item: Item<Measure>, sign: 1 | -1): void {
    if (sign === 1) this.items.set(key, item);
    else this.items.delete(key);
    const amount = sign === 1 ? item.amount : item.amount.neg();
    this.volume = this.volume.plus(amount);
    for (const [measure, rate] of Object.entries<Decimal | undefined>(item.rates)) {
      if (rate === undefined) {
        getOrCreate(this.unrated, measure, () => new Set())[sign === 1 ? 'add' : 'delete'](
          item.name,
        );
      } else
        this.weighted.set(measure, amount.times(rate).plus(this.weightedBy(measure as Measure)));
    }
  }
}

/** Running totals over a table, so that a day costs what its changes cost. */
export class Cells<Row, Measure extends string> {
  private readonly byName = new Map<string, Cell<Measure>>();
  private readonly byKey = new Map<string, Cell<Measure>>();

  /** `itemOf` gives nothing for a row that the reports leave out. */
  constructor(table: ReadonlyTable<Row>, itemOf: (row: Row) => Item<Measure> | undefined) {
    table.watch((key, _before, after) => {
      this.remove(key);
      const item = after === undefined ? undefined : itemOf(after);
      if (item !== undefined) this.add(key, item);
    });
  }

  all(): Cell<Measure>[] {
    return [...this.byName.values()];
  }

  private add(key: string, item: Item<Measure>): void {
    const { category, currency, day } = item;
    const { product, denomination, sectors, term } = category;
    const name = [day, product, denomination, currency, sectors?.at(-1), term]
      .filter(Boolean)
      .join(' ');
    const cell = getOrCreate(
      this.byName,
      name,
      () => new Cell<Measure>(name, currency, day, category),
    );
    cell.count(key, item, 1);
    this.byKey.set(key, cell);
  }

  private remove(key: string): void {
    const cell = this.byKey.get(key);
    const item = cell?.items.get(key);
    if (cell === undefined || item === undefined) return;
    cell.count(key, item, -1);
    this.byKey.delete(key);
    if (cell.items.size === 0) this.byName.delete(cell.name);
  }
}
