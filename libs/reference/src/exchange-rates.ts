import { type Entry } from '@veghe/events';
import { type Figure, figure, shown } from '@veghe/figures';
import { type EntryTable, type Store } from '@veghe/state';
import {
  type Currency,
  type Decimal,
  decimal,
  Gap,
  isGap,
  type Known,
  MDL,
  ONE,
  summable,
  ZERO,
} from '@veghe/values';

/** The official rates: for each currency, the last one dated on or before the day. */
export class ExchangeRates {
  readonly published: EntryTable<'fx-rate.published'>;
  private readonly perUnit = new Map<string, Decimal>([[MDL, ONE]]);

  constructor(store: Store) {
    this.published = store.entryTable<'fx-rate.published'>('rates', ({ data }) => data.currency);
    this.published.watch((currency, _before, after) => {
      if (after === undefined) this.perUnit.delete(currency);
      else
        this.perUnit.set(currency, summable(decimal(after.data.rate).div(after.data.nominal ?? 1)));
    });
  }

  apply(entry: Entry<'fx-rate.published'>): void {
    this.published.put(entry);
  }

  /** MDL for one unit. */
  of(currency: Currency): Known<Decimal> {
    return (
      this.perUnit.get(currency) ??
      Gap.missing(`rate:${currency}`, `No official rate for ${currency}: send fx-rate.published.`)
    );
  }

  /** Nothing is worth nothing at any rate, so zero needs none. */
  toMdl(amount: Decimal, currency: Currency): Known<Decimal> {
    if (currency === MDL) return amount;
    if (amount.isZero()) return ZERO;
    const rate = this.of(currency);
    return isGap(rate) ? rate : amount.times(rate);
  }

  /** By the cross-rate through MDL. */
  convert(amount: Decimal, from: Currency, to: Currency): Known<Decimal> {
    if (from === to || amount.isZero()) return amount;
    const [inMdl, rate] = [this.toMdl(amount, from), this.of(to)];
    if (isGap(inMdl) || isGap(rate)) return Gap.among([inMdl, rate]) as Gap;
    return to === MDL ? inMdl : summable(inMdl.div(rate));
  }

  /** The journal entries behind these currencies' rates. */
  entriesOf(...currencies: Currency[]): number[] {
    return currencies.flatMap((currency) => this.published.get(currency)?.seq ?? []);
  }

  /** A figure in a foreign currency as a part in MDL, with the rate in its working. */
  partInMdl(part: Figure, currency: Currency): Figure {
    if (currency === MDL) return part;
    const value = isGap(part.value) ? part.value : this.toMdl(part.value, currency);
    return figure(`${part.key} in MDL`, MDL, value, () => ({
      formula: `${shown(part.value, currency)} × rate ${shown(this.of(currency), 'number')}`,
      parts: [part],
      entries: this.entriesOf(currency),
    }));
  }
}
