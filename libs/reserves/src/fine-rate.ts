import { type Figure, figure, shown } from '@veghe/figures';
import { counted, type Day, DAYS_PER_YEAR, sumKnown, whenKnown } from '@veghe/values';
import { policyOn, ruleOrPolicy } from './policy';
import { type ReserveDay } from './reserve-day';

/** The share of a deficit that is fined for these days: each day's yearly rate ÷ 365, plus a margin. */
export function fineRate(day: ReserveDay, days: readonly Day[]): Figure {
  const { history, sheet, period, rules } = day;
  const name = day.isPooled ? 'repoRate' : 'baseRate';
  const lacking = { as: 'missing', since: period.maintenance.from } as const;
  const rates = sumKnown(days.map((each) => policyOn(day, name, each, lacking)));
  const margin = ruleOrPolicy(day, rules.fineMargin, 'reserveFineMargin', 'missing');
  const value = whenKnown([rates, margin.value], (yearly, daily) =>
    yearly.div(DAYS_PER_YEAR).plus(daily.times(days.length)),
  );
  return figure('rate of the fine', 'share', value, () => ({
    formula: `the sum of each day's ${name} ${shown(rates, 'share')} ÷ ${DAYS_PER_YEAR} + ${shown(margin.value, 'share')} × ${counted(days.length, 'day')}`,
    rules: [rules.items.fine],
    parts: [...days.map((each) => history.part(name, 'share', each, sheet)), margin],
  }));
}
