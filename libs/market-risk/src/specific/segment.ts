import { type Figure, figure, shown } from '@veghe/figures';
import { type Citation, type Rule } from '@veghe/rulebook';
import {
  type Currency,
  type Day,
  type Decimal,
  type Gap,
  isGap,
  type Known,
  MDL,
  smaller,
  whenKnown,
} from '@veghe/values';
import { type Term } from '../calculation';
import { type Category, type SpecificRate } from './specific-rates';

/** A requirement for specific risk, in MDL. */
export interface Charge extends Term {
  readonly currency: Currency;
  /** The issuer, or the reference entities. */
  readonly entities: readonly string[];
  /** Nothing while the issuer's weight is not known. */
  readonly category: Category | undefined;
  readonly isLong: boolean;
  readonly inCorrelationPortfolio: boolean;
  /** Signed, in MDL. */
  readonly position: Term;
}

/** All amounts are in MDL. */
export interface SegmentTerms {
  readonly name: string;
  readonly entity: string;
  readonly currency: Currency;
  readonly maturity: Day;
  readonly isLong: boolean;
  /** Face value or notional, without its sign. */
  readonly nominal: Known<Decimal>;
  readonly position: Term;
  readonly rate: Known<SpecificRate>;
  /** The greatest possible loss from default risk (item 57). */
  readonly cap?: Known<Decimal>;
  readonly inCorrelationPortfolio?: boolean;
}

interface Relief {
  readonly amount: Decimal;
  readonly against: string;
  readonly rule: Rule | Citation;
}

/** One net position's specific risk, which hedges may then lower (114/2018, item 96). */
export class Segment implements Charge {
  readonly currency: Currency;
  readonly category: Category | undefined;
  readonly isLong: boolean;
  readonly inCorrelationPortfolio: boolean;
  readonly position: Term;
  /** Before any hedge. */
  readonly gross: Known<Decimal>;
  value: Known<Decimal>;
  /** The nominal amount that no hedge has used yet. */
  unhedged: Known<Decimal>;
  private readonly reliefs: Relief[] = [];

  constructor(readonly terms: SegmentTerms) {
    const { position, rate, cap } = terms;
    this.currency = terms.currency;
    this.category = isGap(rate) ? undefined : rate.category;
    this.isLong = terms.isLong;
    this.inCorrelationPortfolio = terms.inCorrelationPortfolio === true;
    this.position = position;
    const full = whenKnown([position.value, rate], (amount, row) => amount.abs().times(row.rate));
    this.gross = cap === undefined ? full : whenKnown([full, cap], smaller);
    this.value = this.gross;
    this.unhedged = terms.nominal;
  }

  get entities(): readonly string[] {
    return [this.terms.entity];
  }

  relieve(relief: Relief): void {
    if (isGap(this.value) || relief.amount.isZero()) return;
    this.value = this.value.minus(relief.amount);
    this.reliefs.push(relief);
  }

  block(gap: Gap): void {
    this.value = whenKnown([this.value, gap], () => gap);
  }

  part(): Figure {
    const { name, position, rate, cap } = this.terms;
    return figure(`specific risk of ${name}`, MDL, this.value, () => {
      const row = isGap(rate) ? undefined : rate;
      const formula = [
        `|${shown(position.value, MDL)}| × ${row ? shown(row.rate, 'share') : 'unknown'}`,
        ...(cap === undefined ? [] : [`at most the greatest loss of ${shown(cap, MDL)}`]),
        ...this.reliefs.map(
          ({ amount, against }) => `less ${shown(amount, MDL)} hedged with ${against}`,
        ),
      ].join(', ');
      const rules = [...(row?.rules ?? []), ...this.reliefs.map(({ rule }) => rule)];
      return { formula, rules, parts: [position.part()], entries: row?.entries };
    });
  }
}
