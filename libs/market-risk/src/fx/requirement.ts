import { type Figure, figure, shown, sumOfParts } from '@veghe/figures';
import { FX_RISK } from '@veghe/rulebook';
import {
  type Decimal,
  GOLD,
  isGap,
  type Known,
  larger,
  MDL,
  sumKnown,
  whenKnown,
  ZERO,
} from '@veghe/values';
import { absolute, type Calculation, cite, unless } from '../calculation';
import { type AssumedPosition } from '../funds/fund-currencies';
import { type Side, type Sides, sidesOf, termOf } from '../matching';
import { matchPairs, usesPairs } from './correlated';
import { type OpenPositions } from './open-positions';

export const OWN_FUNDS = 'ownFunds.total';

export function isNeverSent({ value }: Figure): boolean {
  return isGap(value) && value.causes.some(({ subject }) => subject === 'feed:own-funds');
}

/** Publishes the sums of the long and of the short currency positions. Gold stands apart. */
export function reportSides({ sheet }: Calculation, { byCurrency, gap }: OpenPositions): Sides {
  const terms = [...byCurrency].flatMap(([currency, each]) =>
    currency === GOLD ? [] : termOf(each),
  );
  const { long, short } = sidesOf((side) => `market.fx.${side}`, MDL, terms, [cite('119')]);
  return { long: sheet.publish(unless(gap, long)), short: sheet.publish(unless(gap, short)) };
}

function overallOf(
  key: string,
  positions: OpenPositions,
  sides: Sides,
  assumed: readonly AssumedPosition[],
): Figure {
  const assumedOn = (wanted: Side | undefined): Figure[] =>
    assumed.filter(({ side }) => side === wanted).map(({ amount }) => amount);
  const gold = positions.byCurrency.get(GOLD);
  const groups = [
    [sides.long, ...assumedOn('long')],
    [sides.short, ...assumedOn('short')],
    [...(gold ? [absolute(gold)] : []), ...assumedOn(undefined)],
  ];
  const [long = ZERO, short = ZERO, apart = ZERO] = groups.map((parts) =>
    sumKnown(parts.map(({ value }) => value)),
  );
  const value = sumKnown([whenKnown([long, short], larger), apart]);
  const what = assumedOn(undefined).length > 0 ? 'gold and funds' : 'gold';
  return figure(key, MDL, value, () => ({
    formula: `the greater of longs ${shown(long, MDL)} and shorts ${shown(short, MDL)}, plus ${what} ${shown(apart, MDL)}`,
    rules: [cite('112'), cite('119')],
    parts: groups.flat(),
  }));
}

/** What is matched leaves the longs and the shorts alike (item 134). */
function lessMatched(key: string, before: Figure, matched: Figure): Figure {
  const value = whenKnown([before.value, matched.value], (all, part) => all.minus(part));
  return figure(key, MDL, value, () => ({
    formula: `${shown(before.value, MDL)} − matched ${shown(matched.value, MDL)}`,
    rules: [cite('134')],
    parts: [before, matched],
  }));
}

function unlessExempt(calculation: Calculation, position: Figure, charges: Figure[]): Figure {
  const key = 'market.fx.requirement';
  const full = sumOfParts(key, MDL, charges, [cite('112')]);
  const ownFunds = calculation.sheet.need(OWN_FUNDS);
  const isNil = !isGap(position.value) && position.value.isZero();
  if (isNil || isNeverSent(ownFunds)) {
    const formula = isNil
      ? 'there is no open position'
      : 'in full: with no own funds reported, nothing is exempt';
    return { ...full, working: () => ({ ...full.working(), formula }) };
  }
  const share = calculation.value(FX_RISK.threshold);
  const threshold: Known<Decimal> = whenKnown([ownFunds.value], (total) => total.times(share));
  const isDue = whenKnown([position.value, threshold], (open, limit) => open.gt(limit));
  const value = whenKnown([isDue], (due) => (due ? full.value : ZERO));
  return figure(key, MDL, value, () => ({
    formula: `${shown(full.value, MDL)} if the position of ${shown(position.value, MDL)} exceeds ${shown(share, 'share')} of own funds, ${shown(threshold, MDL)}, and otherwise nothing`,
    rules: [FX_RISK.threshold],
    parts: [...charges, ownFunds],
  }));
}

/** 114/2018, items 112, 119 and 127 to 134. */
export function reportFxRequirement(
  calculation: Calculation,
  positions: OpenPositions,
  sides: Sides,
  assumed: readonly AssumedPosition[],
): Figure {
  const { sheet } = calculation;
  const key = 'market.fx.overall';
  const charged = (overall: Figure): Figure =>
    calculation.times('charge on the overall position', sheet.publish(overall), FX_RISK.rate);
  if (!usesPairs(calculation)) {
    const overall = overallOf(key, positions, sides, assumed);
    return sheet.publish(unlessExempt(calculation, overall, [charged(overall)]));
  }
  const before = overallOf('overall position before matching', positions, sides, assumed);
  const matches = matchPairs(calculation, positions.byCurrency);
  const total = (name: string, part: 'amount' | 'charge'): Figure => {
    const all = sumOfParts(
      name,
      MDL,
      matches.map((match) => match[part]),
      [cite('127 to 133')],
    );
    return sheet.publish(unless(isGap(before.value) ? before.value : undefined, all));
  };
  const overall = lessMatched(key, before, total('market.fx.matched', 'amount'));
  const charges = [charged(overall), total('market.fx.matchedCharge', 'charge')];
  return sheet.publish(unlessExempt(calculation, before, charges));
}
