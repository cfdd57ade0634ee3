import { type Figure, shown } from '@veghe/figures';
import { type Rules } from '@veghe/reference';
import { CREDIT_REGULATION, CREDIT_RULES } from '@veghe/rulebook';
import { type Decimal, isGap, type Known, ONE, ZERO } from '@veghe/values';
import { type Amounts, type Cell, less } from '../book/cell';
import { type Measure } from './breakdown';

function measure(item: string, of: Measure['of'], formula: Measure['formula']): Measure {
  return { topic: 'weighting', of, formula, rules: [CREDIT_REGULATION.cite(item)] };
}

export const ORIGINAL: Measure = measure(
  '11',
  (_cell, { gross }) => gross,
  ({ currency }, { gross }) => `amount ${shown(gross, currency)}`,
);

export const CARRIED: Measure = measure(
  '5',
  (_cell, { gross, allowance }) => less(gross, allowance),
  ({ currency }, { gross, allowance }) =>
    `amount ${shown(gross, currency)} − allowance ${shown(allowance, currency)}`,
);

type Factor = readonly [name: string, value: Decimal];

function converting({ offBalance, conversion }: Cell): Factor[] {
  return offBalance === undefined ? [] : [['conversion factor', conversion]];
}

function weighting(cell: Cell): Factor[] {
  return [...converting(cell), ['weight', cell.treatment?.weight ?? ZERO]];
}

function scaled(base: Measure, item: string, factorsOf: (cell: Cell) => Factor[]): Measure {
  return measure(
    item,
    (cell, amounts) => {
      const value = base.of(cell, amounts);
      if (isGap(value)) return value;
      return factorsOf(cell).reduce((product, [, factor]) => product.times(factor), value);
    },
    (cell, amounts) => {
      const factors = factorsOf(cell).map(([name, factor]) => `${name} ${shown(factor, 'share')}`);
      const text = base.formula(cell, amounts);
      return factors.length === 0 ? text : [`(${text})`, ...factors].join(' × ');
    },
  );
}

/** The measures that depend on the day's shortfall. */
export interface CreditMeasures {
  readonly adjustments: Measure;
  readonly net: Measure;
  readonly exposure: Measure;
  readonly riskWeighted: Measure;
  readonly smeRelief: Measure;
}

export function creditMeasures(borneShare: Figure, rules: Rules): CreditMeasures {
  const smeFactor = rules.value(CREDIT_RULES.smeFactor);
  const inputs = [borneShare];

  const adjustmentsOf = ({ allowance, shortfall }: Amounts): Known<Decimal> => {
    if (shortfall.isZero()) return allowance;
    return isGap(borneShare.value)
      ? borneShare.value
      : shortfall.times(borneShare.value).plus(allowance);
  };
  const termsOf = ({ currency }: Cell, { allowance, shortfall }: Amounts): string[] => {
    const share = `own shortfall ${shown(shortfall, currency)} × ${shown(borneShare.value, 'share')}`;
    return [`allowance ${shown(allowance, currency)}`, ...(shortfall.isZero() ? [] : [share])];
  };
  const adjustments = measure(
    '5',
    (_cell, amounts) => adjustmentsOf(amounts),
    (cell, amounts) => termsOf(cell, amounts).join(' + '),
  );
  const net = measure(
    '5',
    (_cell, amounts) => {
      const adjusted = adjustmentsOf(amounts);
      return isGap(adjusted) ? adjusted : amounts.gross.minus(adjusted);
    },
    (cell, amounts) => [ORIGINAL.formula(cell, amounts), ...termsOf(cell, amounts)].join(' − '),
  );
  const exposure = scaled(net, '6', converting);
  const riskWeighted = scaled(net, '15', (cell) =>
    cell.treatment?.hasSmeFactor
      ? [...weighting(cell), ['SME factor', smeFactor]]
      : weighting(cell),
  );
  const smeRelief = scaled(net, '95', (cell) => [
    ...weighting(cell),
    ['relief', ONE.minus(smeFactor)],
  ]);
  return {
    adjustments: { ...adjustments, inputs },
    net: { ...net, inputs },
    exposure: { ...exposure, inputs },
    riskWeighted: { ...riskWeighted, inputs },
    smeRelief: { ...smeRelief, inputs },
  };
}
