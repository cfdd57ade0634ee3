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

/** The measures that depend on the day's shortfall. Each builds on the one before it. */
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
  const adjustments = measure(
    '5',
    (_cell, amounts) => adjustmentsOf(amounts),
    ({ currency }, { allowance, shortfall }) =>
      `allowance ${shown(allowance, currency)}` +
      (shortfall.isZero()
        ? ''
        : ` + own shortfall ${shown(shortfall, currency)} × ${shown(borneShare.value, 'share')}`),
  );
  const net = measure(
    '5',
    (_cell, amounts) => {
      const adjusted = adjustmentsOf(amounts);
      return isGap(adjusted) ? adjusted : amounts.gross.minus(adjusted);
    },
    (cell, amounts) =>
      `${ORIGINAL.formula(cell, amounts)} − (${adjustments.formula(cell, amounts)})`,
  );
  const scaled = (
    base: Measure,
    item: string,
    name: string,
    by: (cell: Cell) => Decimal | undefined,
  ): Measure =>
    measure(
      item,
      (cell, amounts) => {
        const [value, factor] = [base.of(cell, amounts), by(cell)];
        return isGap(value) || factor === undefined ? value : value.times(factor);
      },
      (cell, amounts) => {
        const [text, factor] = [base.formula(cell, amounts), by(cell)];
        if (factor === undefined) return text;
        return `${text.endsWith('%') ? text : `(${text})`} × ${name} ${shown(factor, 'share')}`;
      },
    );
  const exposure = scaled(
    net,
    '6',
    'conversion factor',
    (cell) => cell.offBalance && cell.conversion,
  );
  const weighted = scaled(exposure, '15', 'weight', ({ treatment }) => treatment?.weight ?? ZERO);
  const riskWeighted = scaled(weighted, '15', 'SME factor', ({ treatment }) =>
    treatment?.hasSmeFactor === true ? smeFactor : undefined,
  );
  const smeRelief = scaled(weighted, '95', 'relief', () => ONE.minus(smeFactor));
  return {
    adjustments: { ...adjustments, inputs },
    net: { ...net, inputs },
    exposure: { ...exposure, inputs },
    riskWeighted: { ...riskWeighted, inputs },
    smeRelief: { ...smeRelief, inputs },
  };
}
