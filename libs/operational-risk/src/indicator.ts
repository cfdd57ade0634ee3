import { type Entry } from '@veghe/events';
import { type Figure, figure, shown, sumOfParts } from '@veghe/figures';
import { type Rules } from '@veghe/reference';
import {
  BUSINESS_LINES,
  type BusinessLine,
  INCOME_PARTS,
  type IncomePart,
  OPERATIONAL_RISK,
} from '@veghe/rulebook';
import { decimal, Gap, isGap, MDL } from '@veghe/values';

export type IncomeReport = Entry<'income.reported'>;

const { cite, element, correction } = OPERATIONAL_RISK;
const SIGNS = { ...element, ...correction };
const ELEMENTS = Object.keys(element) as IncomePart[];

/** One year's relevant indicator. */
export interface Observation {
  readonly year: number;
  readonly total: Figure;
  readonly lines: ReadonlyMap<BusinessLine, Figure>;
}

function fromParts(name: string, reports: readonly IncomeReport[], rules: Rules): Figure {
  const reportOf = (part: IncomePart): IncomeReport | undefined =>
    reports.find(({ data }) => data.part === part);
  const parts = INCOME_PARTS.flatMap((part) => {
    const report = reportOf(part);
    if (report === undefined) return [];
    const [amount, sign] = [decimal(report.data.amount), rules.value(SIGNS[part])];
    return figure(part, MDL, amount.times(sign), () => ({
      formula: `${shown(amount, MDL)} × ${shown(sign, 'number')}`,
      rules: [SIGNS[part]],
      entries: [report.seq],
    }));
  });
  const indicator = sumOfParts(name, MDL, parts, [cite('17'), cite('18')]);
  const lacking = ELEMENTS.filter((part) => reportOf(part) === undefined);
  if (lacking.length === 0) return indicator;
  const message = `The ${name} lacks ${lacking.join(', ')}: send income.reported for each, with "0" where there was none.`;
  return { ...indicator, value: Gap.missing(`income:${reports[0]?.data.year}`, message) };
}

/** The indicator as given, or from its parts. Where both are complete they must agree. */
function indicatorOf(name: string, reports: readonly IncomeReport[], rules: Rules): Figure {
  const built = fromParts(name, reports, rules);
  const whole = reports.find(({ data }) => data.part === undefined);
  if (whole === undefined) return built;
  const amount = decimal(whole.data.amount);
  const value =
    isGap(built.value) || built.value.eq(amount)
      ? amount
      : Gap.missing(
          `income:${whole.data.year}`,
          `The ${name} is reported as ${shown(amount, MDL)}, but its parts come to ${shown(built.value, MDL)}: correct or withdraw one with income.reported.`,
        );
  return figure(name, MDL, value, () => ({
    formula: `as reported on ${whole.date}`,
    rules: [cite('17')],
    entries: [whole.seq],
  }));
}

/** A report with no line is the whole bank's. Without one, the whole is the sum of the lines. */
export function observe(year: number, reports: readonly IncomeReport[], rules: Rules): Observation {
  const name = `relevant indicator of ${year}`;
  const of = (line?: BusinessLine): IncomeReport[] =>
    reports.filter(({ data }) => data.line === line);
  const lines = new Map(
    BUSINESS_LINES.filter((line) => of(line).length > 0).map((line) => [
      line,
      indicatorOf(`${name} for ${line}`, of(line), rules),
    ]),
  );
  const total =
    of().length > 0
      ? indicatorOf(name, of(), rules)
      : sumOfParts(name, MDL, [...lines.values()], [cite('17')]);
  return { year, total, lines };
}
