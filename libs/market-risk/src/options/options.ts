import { type Figure, sumOfParts } from '@veghe/figures';
import { type LiveTrade } from '@veghe/trades';
import { Gap, groupBy, MDL, sortedBy } from '@veghe/values';
import { type Calculation, cite, sumOfTerms, type Term, unless } from '../calculation';
import { type DebtTables } from '../debt/debt';
import { termOf } from '../matching';
import {
  classOfOption,
  isBankWide,
  type OptionClass,
  type PositionIndex,
} from '../positions/position-index';
import { discontinuousCharge } from './beyond-delta';
import { gammaCharge, vegaCharge } from './delta-plus';
import { HeldOption } from './held-option';
import { scenarioCharge } from './scenarios';
import { gapOfWritten, simplifiedCharges } from './simplified';
import { underlyingOf } from './underlying';

type Approach = 'simplified' | 'discontinuous' | 'delta-plus' | 'scenario';
type Charges = (options: readonly HeldOption[]) => Term[];

function byType(charge: (type: string, options: readonly HeldOption[]) => Figure): Charges {
  return (options) =>
    [...groupBy(options, ({ underlying }) => underlying.type)].map(([type, same]) =>
      termOf(charge(type, same)),
    );
}

const PARTS: readonly (readonly [name: string, approach: Approach, charges: Charges])[] = [
  ['simplified', 'simplified', simplifiedCharges],
  ['gamma', 'delta-plus', byType(gammaCharge)],
  ['vega', 'delta-plus', byType(vegaCharge)],
  ['discontinuous', 'discontinuous', (options) => options.map(discontinuousCharge)],
  ['scenario', 'scenario', byType(scenarioCharge)],
];

/** Only scenarios and delta-plus may be combined (annex 2, item 2). */
function approachOf({ calculation, risk }: HeldOption): Approach {
  const method = calculation.setting('optionsMethod') ?? 'simplified';
  if (method === 'simplified' || (method === 'scenario' && !risk.isOutsideScenarios)) return method;
  return risk.payoff === 'discontinuous' ? 'discontinuous' : 'delta-plus';
}

export interface OptionRequirement {
  readonly all: Figure;
  /** The part on currencies and commodities, which a small trading book does not lift. */
  readonly bankWide: Figure;
}

/** Options' risks other than delta (114/2018, item 43 and annex 2). */
export function reportOptions(
  calculation: Calculation,
  index: PositionIndex,
  tables: DebtTables,
): OptionRequirement {
  const { sheet, trades } = calculation;
  const rules = [cite('43')];
  const options = sortedBy(index.options, ([, id]) => id).map(([risk, id]) => {
    const underlying = underlyingOf(calculation, tables, id, risk);
    return new HeldOption(calculation, trades.live.get(id) as LiveTrade, risk, underlying);
  });
  const barred = gapOfWritten(options.filter((option) => approachOf(option) === 'simplified'));

  const reportClass = (name: OptionClass, same: readonly HeldOption[]): Figure => {
    const byApproach = groupBy(same, approachOf);
    const publish = (part: Figure): Figure =>
      sheet.publish(unless(Gap.among([barred, index.gapInOptionsOn([name])]), part));
    const parts = PARTS.flatMap(([part, approach, charges]) => {
      const chosen = byApproach.get(approach);
      const key = `market.options.${name}.${part}`;
      return chosen
        ? publish(sumOfTerms(key, MDL, charges(chosen), 'the sum of its parts', rules))
        : [];
    });
    return publish(sumOfParts(`market.options.${name}.requirement`, MDL, parts, rules));
  };
  const classes = sortedBy(
    groupBy(options, ({ risk }) => classOfOption(risk)),
    ([name]) => name,
  ).map(([name, same]) => ({ name, total: reportClass(name, same) }));

  const total = (key: string, names: readonly OptionClass[]): Figure => {
    const parts = classes.filter(({ name }) => names.includes(name)).map((each) => each.total);
    return unless(index.gapInOptionsOn(names), sumOfParts(key, MDL, parts, rules));
  };
  const names = ['debt', 'equity', 'fx', 'commodity'] as const;
  return {
    all: sheet.publish(total('market.options.requirement', names)),
    bankWide: total('options on currencies and commodities', names.filter(isBankWide)),
  };
}
