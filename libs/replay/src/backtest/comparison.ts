import { CATALOGUE, describeFigure } from '@veghe/catalogue';
import { type Findings } from '@veghe/figures';
import { type Day, didYouMean, quoted, Refusal } from '@veghe/values';
import { type BacktestDay } from './backtest';
import { type Outcome, OutcomeTally } from './outcome';

const DEFAULT_FIGURES = [
  'reserves.MDL.required',
  'reserves.MDL.averageHeld',
  'reserves.MDL.deficit',
  'reserves.MDL.fine',
  'reserves.USD.deficit',
  'reserves.EUR.deficit',
  'tradingBook.peakShare',
  'market.requirement',
  'capital.surplus',
  'capital.ratio.total',
];

type Values = Readonly<Record<string, string | undefined>>;

export interface Comparison {
  readonly actual: Outcome;
  readonly tested: Outcome;
  /** The keys that `days` holds. */
  readonly figures: readonly string[];
  readonly days: readonly {
    readonly date: Day;
    readonly actual: Values;
    readonly tested: Values;
  }[];
}

export function compareBacktest(
  run: Iterable<BacktestDay>,
  figures: readonly string[] = DEFAULT_FIGURES,
): Comparison {
  const unknown = figures.find((key) => describeFigure(key) === undefined);
  if (unknown !== undefined) {
    throw new Refusal(
      `${quoted(unknown)} is not a figure.${didYouMean(
        unknown,
        CATALOGUE.map(({ key }) => key),
      )}`,
    );
  }
  const pick = (findings: Findings): Values =>
    Object.fromEntries(figures.map((key) => [key, findings.figures[key]]));
  const tallies = { actual: new OutcomeTally(), tested: new OutcomeTally() };
  const days = [];
  for (const { date, actual, tested } of run) {
    tallies.actual.add(date, actual);
    tallies.tested.add(date, tested);
    days.push({ date, actual: pick(actual), tested: pick(tested) });
  }
  return { actual: tallies.actual.outcome(), tested: tallies.tested.outcome(), figures, days };
}
