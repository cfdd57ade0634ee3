import { type Entry } from '@veghe/events';
import { type Figure, figure } from '@veghe/figures';
import { type Lookup, type Protection, type Protections } from '@veghe/mitigation';
import { type Reference } from '@veghe/reference';
import { type TradeBook } from '@veghe/trades';
import { type Decimal, type Known, MDL, whenKnown } from '@veghe/values';
import { type Pool } from './pool';
import { type Secured, type Security } from './secured';

/** What a pool brings to the CVA requirement. */
export interface CvaInput {
  /** E*, which 103/2020, item 10(4) asks for under either collateral method. */
  readonly exposure: Figure;
  readonly weighted: Figure;
  readonly notional: Known<Decimal>;
  /** The sum of each notional times its maturity's day number. */
  readonly notionalDays: Known<Decimal>;
}

export interface Assessment extends Secured {
  /** Nothing, where all its trades are outside the scope of CVA. */
  readonly cva?: CvaInput;
}

/** One pool, with all that its assessment may read. */
export interface Case {
  readonly pool: Pool;
  readonly agreement?: Entry<'agreement.defined'>;
  readonly collateral: Protections<'collateral.reported'>;
  readonly reference: Reference;
  readonly trades: TradeBook;
  readonly lookup: Lookup;
}

function weightOf({ pool, agreement, lookup }: Case): Figure {
  const { counterparty } = pool.place;
  const maturity = pool.longestMaturity;
  const weigh = (by: Lookup): Known<Decimal> =>
    whenKnown(
      [by.party(counterparty)],
      (party) => by.weigh(party, { currency: MDL, maturity }).weight,
    );
  return figure(`weight of "${counterparty}"`, 'share', weigh(lookup), () => {
    const own = lookup.afresh();
    weigh(own);
    return {
      formula: `that of a claim in MDL ${maturity === undefined ? 'with no end' : `due on ${maturity}`}`,
      rules: [...own.rules],
      entries: [...own.entries(), ...(agreement ? [agreement.seq] : [])],
    };
  });
}

export function securityOf(
  of: Case,
  terms: Pick<Security['terms'], 'currency' | 'dealing'>,
): Security {
  const { key, name, counterparty } = of.pool.place;
  const revaluationDays = of.agreement?.data.revaluationDays;
  const collateral = of.collateral.clusterOf(key).protections.map((each): Protection => ({
    ...each,
    terms: { revaluationDays, ...each.terms },
    claims: [name],
  }));
  // What the bank can call in at any time is outlasted by any collateral.
  const maturity = of.pool.longestMaturity ?? of.lookup.today;
  return { name, weight: weightOf(of), terms: { ...terms, counterparty, maturity }, collateral };
}

export function fullyAdjusted(security: Security): Security {
  return { ...security, terms: { ...security.terms, isFullyAdjusted: true } };
}
