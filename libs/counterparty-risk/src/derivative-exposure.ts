import { type Figure, figure, shown } from '@veghe/figures';
import { type Lookup } from '@veghe/mitigation';
import { type Reference } from '@veghe/reference';
import { COUNTERPARTY_EXPOSURE } from '@veghe/rulebook';
import { entriesOfTrade } from '@veghe/trades';
import {
  type Decimal,
  isGap,
  type Known,
  MDL,
  notBelowZero,
  ONE,
  sortedBy,
  sumKnown,
  summable,
  whenKnown,
  ZERO,
} from '@veghe/values';
import { usesOriginalExposure } from './placement';
import { type Member, type Pool } from './pool';
import { gapIn, type Sums, totalOf } from './sums';

const { netting, cite } = COUNTERPARTY_EXPOSURE;

/** One trade as if it stood alone. */
function tradeFigure({ trade, size, mark }: Member, { rates }: Reference): Figure {
  const amounts = mark === undefined || isGap(mark) ? [] : mark.amounts;
  const legs = amounts.map(({ amount, currency }) => rates.toMdl(amount, currency));
  const value = isGap(mark) ? mark : sumKnown(legs);
  const addOn = whenKnown([size], (known) =>
    known
      ? rates.toMdl(known.notional.amount.times(known.addOn.share), known.notional.currency)
      : ZERO,
  );
  const exposure = whenKnown([value, addOn], (now, future) => notBelowZero(now).plus(future));
  return figure(`trade "${trade.id}" alone`, MDL, exposure, () => {
    const entries = entriesOfTrade(trade);
    if (size === undefined || isGap(size)) return { formula: 'its size is unknown', entries };
    const { amount, currency } = size.notional;
    const current = mark === undefined ? '' : `max(0, value ${shown(value, MDL)}) + `;
    return {
      formula: `${current}notional ${shown(amount, currency)} × ${shown(size.addOn.share, 'share')}, to ${size.maturity}`,
      rules: size.addOn.rules,
      entries: [
        ...entries,
        ...rates.entriesOf(...new Set([currency, ...amounts.map((leg) => leg.currency)])),
      ],
    };
  });
}

interface Formula {
  readonly value: Decimal;
  readonly text: () => string;
}

function netted(net: Decimal, gross: Decimal, addOn: Decimal, lookup: Lookup): Formula {
  const replacementCost = notBelowZero(net);
  const ratio = gross.isZero() ? ONE : summable(replacementCost.div(gross));
  const [fixed, scaled] = [lookup.value(netting.gross), lookup.value(netting.net)];
  return {
    value: summable(replacementCost.plus(fixed.plus(scaled.times(ratio)).times(addOn))),
    text: () =>
      `max(0, net value ${shown(net, MDL)}) + (${shown(fixed, 'number')} + ${shown(scaled, 'number')} × net-to-gross ratio ${shown(ratio, 'number')}) × add-ons ${shown(addOn, MDL)}`,
  };
}

function formulaOf(isNetted: boolean, sums: readonly Sums[], lookup: Lookup): Known<Formula> {
  const [gross, addOn] = [totalOf('positiveValue', sums, lookup), totalOf('addOn', sums, lookup)];
  const net = isNetted ? totalOf('value', sums, lookup) : gross;
  return whenKnown([net, gross, addOn, gapIn(sums)], (value, positive, future) =>
    isNetted
      ? netted(value, positive, future, lookup)
      : {
          value: positive.plus(future),
          text: () => `positive values ${shown(positive, MDL)} + add-ons ${shown(future, MDL)}`,
        },
  );
}

/** The exposure of a pool's derivatives before collateral: all, or those that CVA counts. */
export function derivativeExposure(
  pool: Pool,
  scope: 'all' | 'cva',
  reference: Reference,
  lookup: Lookup,
): Figure {
  const sums = scope === 'all' ? [pool.inCvaScope, pool.outsideCvaScope] : [pool.inCvaScope];
  for (const { rules } of sums) for (const rule of rules) lookup.rules.add(rule);
  // The original exposure method nets through its own, lower table.
  const isOriginal = usesOriginalExposure(reference);
  const isNetted = pool.place.nettingSet !== undefined && !isOriginal;
  const formula = formulaOf(isNetted, sums, lookup);
  return figure(pool.place.name, MDL, isGap(formula) ? formula : formula.value, () => {
    const members = [...pool.members].filter((each) => scope === 'all' || each.isInCvaScope);
    return {
      formula: isGap(formula) || isOriginal ? "from its trades' exposures" : formula.text(),
      rules: isNetted ? [netting.gross, netting.net] : [cite(`article ${isOriginal ? 275 : 274}`)],
      parts: sortedBy(members, ({ trade }) => trade.id).map((each) => tradeFigure(each, reference)),
    };
  });
}
