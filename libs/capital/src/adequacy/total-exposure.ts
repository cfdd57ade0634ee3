import { type Figure, type Sheet } from '@veghe/figures';
import { type Rules } from '@veghe/reference';
import { OWN_FUNDS } from '@veghe/rulebook';
import { derived, type Line, present, ruleFigure, total } from '../arithmetic';
import { WEIGHTED_HOLDINGS } from '../own-funds/holdings';

const { cite, multiplier } = OWN_FUNDS;

/** Item 132, with the terms that 102/2020 and 103/2020 brought. */
export function exposureLines(sheet: Sheet, rules: Rules): Figure[] {
  const ifAny = (key: string): Line => sheet.figures.get(key);
  const weighted = (name: string, lines: Line[]): Figure =>
    total(`capital.exposure.${name}`, lines, [cite('132(1)')]);
  const factor = ruleFigure(multiplier.id, 'number', multiplier, rules);
  const multiplied = (name: string, requirement: Line, cited: string): Line =>
    requirement &&
    derived(`capital.exposure.${name}`, {
      from: [requirement, factor],
      value: (amount, times) => amount.times(times),
      formula: (amount, times) => `${requirement.key} ${amount} × ${times}`,
      rules: [cite(cited), multiplier],
    });
  const freeDeliveries = ifAny('settlement.freeDeliveries.riskWeighted');
  return present([
    weighted('credit', [
      sheet.need('credit.riskWeighted'),
      ifAny(WEIGHTED_HOLDINGS),
      ifAny('ownFunds.riskWeighted.thresholdItems'),
    ]),
    weighted('counterparty', [sheet.need('counterparty.riskWeighted')]),
    freeDeliveries && weighted('freeDeliveries', [freeDeliveries]),
    multiplied('settlement', ifAny('settlement.requirement'), '132(3)'),
    multiplied('market', sheet.need('market.requirement'), '132(2) and (3)'),
    multiplied('operational', sheet.need('operational.requirement'), '132(4)'),
    multiplied('cva', sheet.need('cva.requirement'), '132'),
  ]);
}
