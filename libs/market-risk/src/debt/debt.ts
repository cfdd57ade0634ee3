import { type Figure, sumOfParts } from '@veghe/figures';
import { LEG_OFFSETTING } from '@veghe/rulebook';
import { groupBy, MDL } from '@veghe/values';
import { type Calculation, cite, unless } from '../calculation';
import { type Holdings } from '../positions/holdings';
import { type PositionIndex } from '../positions/position-index';
import { specificCharges } from '../specific/charges';
import { reportCorrelation } from '../specific/correlation';
import { reportSpecific } from '../specific/report';
import { type SpecificRates } from '../specific/specific-rates';
import { type Bands } from './bands';
import { debtOfBond, LegPosition } from './debt-position';
import { generalByDuration } from './duration-method';
import { type Durations } from './durations';
import { generalByMaturity, type Ladder, reportBands } from './maturity-method';
import { offsetLegs } from './offsetting';

export interface DebtTables {
  readonly bands: Bands;
  readonly specificRates: SpecificRates;
  readonly durations: Durations;
}

function legsOf(calculation: Calculation, index: PositionIndex): LegPosition[] {
  const legs = [...index.rateLegs.values()].map((pooled) => new LegPosition(calculation, pooled));
  if (calculation.setting('offsetDerivativeLegs') && offsetLegs(calculation, legs)) {
    calculation.sheet.relyOn(LEG_OFFSETTING.couponTolerance, ['market.debt.general']);
  }
  return legs;
}

function reportGeneral(calculation: Calculation, tables: DebtTables, ladder: Ladder): Figure {
  const unweighted = reportBands(calculation, tables.bands, ladder);
  return calculation.sheet.publish(
    calculation.setting('debtMethod') === 'duration'
      ? generalByDuration(calculation, tables.durations, ladder)
      : generalByMaturity(calculation, ladder.prefix, unweighted),
  );
}

/** General and specific risk, for each currency apart (114/2018, item 56). */
export function reportDebt(
  calculation: Calculation,
  index: PositionIndex,
  holdings: Holdings,
  tables: DebtTables,
): Figure[] {
  const bonds = holdings.of('bond');
  const positions = groupBy(
    [...bonds.map((bond) => debtOfBond(bond, calculation.today)), ...legsOf(calculation, index)],
    ({ currency }) => currency,
  );
  const charges = specificCharges(calculation, tables.specificRates, index, bonds);
  const ordinary = groupBy(
    charges.filter((charge) => !charge.inCorrelationPortfolio),
    ({ currency }) => currency,
  );
  const correlated = charges.filter((charge) => charge.inCorrelationPortfolio);
  const currencies = [...positions.keys(), ...ordinary.keys(), ...index.currenciesWithGaps('debt')];
  const ladders = [...new Set(currencies)].sort().map((currency): Ladder => ({
    currency,
    prefix: `market.debt.${currency}`,
    positions: positions.get(currency) ?? [],
    gap: holdings.gapIn('debt', currency),
  }));

  const total = (key: string, parts: Figure[]): Figure =>
    calculation.sheet.publish(
      unless(holdings.gapIn('debt'), sumOfParts(key, MDL, parts, [cite('56')])),
    );
  const general = ladders.map((ladder) => reportGeneral(calculation, tables, ladder));
  const specific = ladders.map((ladder) =>
    reportSpecific(calculation, ladder, ordinary.get(ladder.currency) ?? []),
  );
  return [
    total('market.debt.general', general),
    total('market.debt.specific', specific),
    ...reportCorrelation(calculation, correlated, index.gapIn('correlation')),
  ];
}
