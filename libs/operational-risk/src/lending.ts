import { type Entry } from '@veghe/events';
import { type Figure, figure, type Sheet, shown } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { type BusinessLine, OPERATIONAL_RISK } from '@veghe/rulebook';
import { type EntryTable } from '@veghe/state';
import { decimal, Gap, isGap, MDL, sumKnown } from '@veghe/values';
import { times } from './approaches';
import { type Observation } from './indicator';

const { cite, lendingFactor, lendingIncomeShare } = OPERATIONAL_RISK;
const LENDING_LINES = ['commercial-banking', 'retail-banking'] as const;

/** The alternative standardised approach, in which lending stands in for two lines' income. */
export class Lending {
  private readonly reports: EntryTable<'lending.reported'>;

  constructor(private readonly reference: Reference) {
    this.reports = reference.store.entryTable<'lending.reported'>(
      'lending',
      ({ data }) => `${data.year} ${data.line}`,
    );
  }

  apply(entry: Entry<'lending.reported'>): void {
    this.reports.put(entry);
  }

  replaceIn({ year, lines }: Observation): Map<BusinessLine, Figure> {
    const replaced = new Map(lines);
    for (const line of LENDING_LINES) {
      const name = `normalised income of ${year} for ${line}`;
      replaced.set(line, times(name, this.loans(year, line), lendingFactor, this.reference.rules));
    }
    return replaced;
  }

  /** Item 29(1), over the years observed. The approach stays until the bank changes it (item 45). */
  checkIncomeShare(sheet: Sheet, observations: readonly Observation[]): void {
    const all = sumKnown(observations.map(({ total }) => total.value));
    const fromLending = sumKnown(
      observations.flatMap(({ lines }) =>
        LENDING_LINES.flatMap((line) => lines.get(line)?.value ?? []),
      ),
    );
    const least = this.reference.rules.value(lendingIncomeShare);
    if (isGap(all) || isGap(fromLending) || fromLending.gte(all.times(least))) return;
    sheet.raise({
      kind: 'operational.approach',
      subject: 'alternative',
      severity: 'warning',
      message: `Retail and commercial banking earned ${shown(fromLending, MDL)} of ${shown(all, MDL)}, less than the ${shown(least, 'share')} that the alternative approach needs. Report income by line, or move to the standardised approach and tell the NBM (113/2018, items 29 and 45).`,
    });
  }

  private loans(year: number, line: BusinessLine): Figure {
    const report = this.reports.get(`${year} ${line}`);
    const value = report
      ? decimal(report.data.amount)
      : Gap.missing(
          `lending:${year}`,
          `The alternative approach needs the loans of ${line} at the end of ${year}: send lending.reported.`,
        );
    return figure(`loans and advances of ${line}, ${year}`, MDL, value, () => ({
      formula: report ? `as reported on ${report.date}` : 'not reported',
      rules: [cite('28(2)')],
      entries: report && [report.seq],
    }));
  }
}
