import { type Figure, figure, shown } from '@veghe/figures';
import {
  allKnown,
  type Decimal,
  decimal,
  isGap,
  type Known,
  MDL,
  notBelowZero,
  sum,
  summable,
  sumKnown,
  whenKnown,
} from '@veghe/values';
import { cite } from '../calculation';
import { type HeldOption } from './held-option';

/** Gains in MDL: a row for each volatility, and a column for each price. */
type Matrix = readonly (readonly Decimal[])[];

interface Scenario {
  readonly row: number;
  readonly column: number;
  readonly priceChange: Decimal;
  readonly deltaEffect: Decimal;
}

function matrixOf(option: HeldOption, first: HeldOption): Known<Matrix> {
  const { scenarios, currency = MDL } = option.valuation ?? {};
  if (scenarios === undefined) {
    return option.gap('has no scenarios: send them in trade.valued', 'annex 2, item 24');
  }
  const model = first.valuation?.scenarios ?? scenarios;
  if (scenarios.length !== model.length || scenarios[0]?.length !== model[0]?.length) {
    const problem = `has another grid of scenarios than "${first.trade.id}", on the same type of underlying`;
    return option.gap(problem, 'annex 2, item 19');
  }
  option.calculation.sheet.valuedIn(currency);
  return whenKnown([option.calculation.reference.rates.of(currency)], (rate) =>
    scenarios.map((row) => {
      const gains = row.map((gain) => decimal(gain).times(rate));
      return option.underlying.isInverted ? gains.reverse() : gains;
    }),
  );
}

/** What the option's delta alone gains in the last column. */
function fullDeltaEffect(option: HeldOption): Known<Decimal> {
  const { units, price, gain, isInverted } = option.underlying;
  const effect = whenKnown([price, option.greek('delta', 'item 41')], (known, delta) =>
    units
      .times(known)
      .times(delta)
      .times(isInverted ? gain.neg() : gain),
  );
  return option.toMdl(effect);
}

/** The greatest loss. Among equal ones, that of which delta explains the least. */
function relevantScenario(matrices: readonly Matrix[], fullEffect: Decimal): Scenario {
  const scenarios = (matrices[0] ?? []).flatMap((gains, row) => {
    const middle = (gains.length - 1) / 2;
    return gains.map((_gain, column) => ({
      row,
      column,
      priceChange: sum(matrices.flatMap((matrix) => matrix[row]?.[column] ?? [])),
      deltaEffect: summable(fullEffect.times(column - middle).div(middle)),
    }));
  });
  scenarios.sort(
    (a, b) => a.priceChange.comparedTo(b.priceChange) || b.deltaEffect.comparedTo(a.deltaEffect),
  );
  return scenarios[0] as Scenario;
}

/** Items 24 and 25 of annex 2, for the options on one type of underlying. */
export function scenarioCharge(type: string, options: readonly HeldOption[]): Figure {
  const matrices = allKnown(options.map((option) => matrixOf(option, options[0] ?? option)));
  const relevant = whenKnown([matrices, sumKnown(options.map(fullDeltaEffect))], relevantScenario);
  const value = whenKnown([relevant], ({ priceChange, deltaEffect }) =>
    notBelowZero(deltaEffect.minus(priceChange)),
  );
  return figure(`scenarios, ${type}`, MDL, value, () => ({
    formula: isGap(relevant)
      ? 'the relevant scenario is unknown'
      : `−min(0, price change ${shown(relevant.priceChange, MDL)} − delta effect ${shown(relevant.deltaEffect, MDL)}), in row ${relevant.row + 1} and column ${relevant.column + 1}`,
    rules: [cite('annex 2, item 25')],
    entries: [...new Set(options.flatMap(({ entries }) => entries))],
  }));
}
