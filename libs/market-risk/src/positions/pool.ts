import { type Decimal, getOrCreate, ZERO } from '@veghe/values';

export interface Pooled<Terms> {
  readonly terms: Terms;
  readonly amount: Decimal;
  /** How many positions each trade has in it. */
  readonly trades: ReadonlyMap<string, number>;
}

interface Row<Terms> extends Pooled<Terms> {
  terms: Terms;
  amount: Decimal;
  readonly trades: Map<string, number>;
}

/** Running totals of positions on the same terms, so that a report need not visit each trade. */
export class Pool<Terms> {
  private readonly rows = new Map<string, Row<Terms>>();

  /** `keyOf` must cover all of the terms that a reader uses. */
  constructor(private readonly keyOf: (terms: Terms) => string) {}

  count(trade: string, terms: Terms, amount: Decimal, sign: 1 | -1): void {
    const key = this.keyOf(terms);
    const row = getOrCreate(this.rows, key, (): Row<Terms> => ({
      terms,
      amount: ZERO,
      trades: new Map(),
    }));
    if (sign === 1) row.terms = terms;
    row.amount = sign === 1 ? row.amount.plus(amount) : row.amount.minus(amount);
    const positions = (row.trades.get(trade) ?? 0) + sign;
    if (positions > 0) row.trades.set(trade, positions);
    else if (row.trades.delete(trade) && row.trades.size === 0) this.rows.delete(key);
  }

  values(): Iterable<Pooled<Terms>> {
    return this.rows.values();
  }
}
