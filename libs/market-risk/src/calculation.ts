import { type EventData } from '@veghe/events';
import { type Figure, figure, type Sheet, shown, type Working } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { MARKET_REGULATION, type Rule } from '@veghe/rulebook';
import { type Instrument } from '@veghe/trade-kinds';
import { entriesOfTrade, type TradeBook } from '@veghe/trades';
import {
  addMonths,
  type Currency,
  type Day,
  type Decimal,
  Gap,
  getOrCreate,
  isGap,
  type Known,
  MDL,
  sortedBy,
  sumKnown,
  whenKnown,
} from '@veghe/values';

type Settings = EventData<'bank.configured'>;

export const { cite } = MARKET_REGULATION;

/** A value whose working is built only when someone asks for it. */
export interface Term {
  readonly value: Known<Decimal>;
  part(): Figure;
}

export function partsOf(terms: Iterable<Term>): Figure[] {
  return sortedBy(
    [...terms].map((term) => term.part()),
    ({ key }) => key,
  );
}

export function sumOfTerms(
  key: string,
  unit: Currency,
  terms: readonly Term[],
  formula: string,
  rules?: Working['rules'],
): Figure {
  const total = sumKnown(terms.map(({ value }) => value));
  return figure(key, unit, total, () => ({ formula, rules, parts: partsOf(terms) }));
}

/** The same figure, unless there is a gap that blocks it. */
export function unless(gap: Gap | undefined, known: Figure): Figure {
  return gap === undefined ? known : { ...known, value: Gap.among([gap, known.value]) as Gap };
}

/** The same figure under a key of its own, with the rules that call for it. */
export function publishedAs(key: string, part: Figure, rules: Working['rules']): Figure {
  return { ...part, key, working: () => ({ ...part.working(), rules }) };
}

export function absolute(signed: Figure): Figure {
  const { value } = signed;
  if (isGap(value) || !value.isNegative()) return signed;
  return figure(`${signed.key}, without its sign`, signed.unit, value.abs(), () => ({
    formula: `|${shown(value, signed.unit)}|`,
    parts: [signed],
  }));
}

/** What each step of one day's market risk reads and writes. */
export class Calculation {
  readonly today: Day;
  private readonly horizons = new Map<Rule, Day>();

  constructor(
    readonly reference: Reference,
    readonly trades: TradeBook,
    readonly sheet: Sheet,
  ) {
    this.today = reference.today;
  }

  value(rule: Rule): Decimal {
    return this.reference.rules.value(rule);
  }

  setting<Name extends keyof Settings>(name: Name): Settings[Name] | undefined {
    return this.reference.settings.get(name);
  }

  /** The last day that is within the rule's number of months. */
  horizon(months: Rule): Day {
    return getOrCreate(this.horizons, months, () =>
      addMonths(this.today, this.reference.rules.count(months)),
    );
  }

  /** From 0: the first of these rising limits in months that the day is within, or one more. */
  rowWithin(limits: readonly Rule[], day: Day): number {
    const row = limits.findIndex((months) => day <= this.horizon(months));
    return row === -1 ? limits.length : row;
  }

  toMdl(amount: Known<Decimal>, currency: Currency): Known<Decimal> {
    if (isGap(amount)) return amount;
    if (!amount.isZero()) this.sheet.valuedIn(currency);
    return this.reference.rates.toMdl(amount, currency);
  }

  /** A figure in any currency as one in MDL. */
  inMdl(part: Figure): Figure {
    const currency = part.unit as Currency;
    if (currency !== MDL && !isGap(part.value) && !part.value.isZero())
      this.sheet.valuedIn(currency);
    return this.reference.rates.partInMdl(part, currency);
  }

  /** A figure times a rate of the rulebook. */
  times(key: string, base: Figure, rule: Rule): Figure {
    const rate = this.value(rule);
    const value = whenKnown([base.value], (known) => known.times(rate));
    return figure(key, base.unit, value, () => ({
      formula: `${shown(base.value, base.unit)} × ${shown(rate, 'share')}`,
      rules: [rule],
      parts: [base],
    }));
  }

  /** The published price, or a gap that names one of the trades that need it. */
  priceFor(trades: Iterable<string>, instrument: Instrument, item: string): Known<Decimal> {
    const price = this.trades.pricing.priceOf(instrument);
    if (!isGap(price)) return price;
    const [trade = ''] = [...trades].sort();
    return Gap.missing(
      `price:${instrument.instrument}`,
      `Trade "${trade}" needs a price for "${instrument.instrument}" (114/2018, ${item}): send price.published.`,
    );
  }

  entriesOfTrades(ids: Iterable<string>): number[] {
    const trades = [...ids].flatMap((id) => this.trades.live.get(id) ?? []);
    return trades.flatMap(entriesOfTrade).sort((a, b) => a - b);
  }
}
