import { type Figure, figure, shown, type Unit, type Working } from '@veghe/figures';
import { counted, type Day, Decimal, Gap, ratio, whenKnown } from '@veghe/values';
import { type ReserveDay } from './reserve-day';

const NO_DAY_YET = Gap.awaited('reserves:days', 'The period has had no working day yet.');

/** The mean of a series over these days, with each day as a part. */
export function meanOf(
  day: ReserveDay,
  key: string,
  unit: Unit,
  over: {
    readonly series: string;
    readonly days: readonly Day[];
    readonly rules: Working['rules'];
  },
): Figure {
  const { history, sheet } = day;
  const { series, days, rules } = over;
  const total = history.total(series, days, sheet.day);
  const mean = whenKnown([total], (known) =>
    ratio(known, new Decimal(days.length), () => NO_DAY_YET),
  );
  return figure(key, unit, mean, () => ({
    formula: `the sum of the days ${shown(total, unit)} ÷ ${counted(days.length, day.dayNoun)}${days.length === 0 ? '' : `, ${days[0]} to ${days.at(-1)}`}`,
    rules,
    parts: days.map((each) => history.part(series, unit, each, sheet)),
  }));
}
