import { type Entry } from '@veghe/events';
import { type Figure, figure, type Sheet, sumOfParts } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { OPERATIONAL_RISK } from '@veghe/rulebook';
import { type EntryTable, type Projection } from '@veghe/state';
import { addMonths, counted, Gap, groupBy, MDL } from '@veghe/values';
import { basicApproach, standardisedApproach, unmappedCharge, yearlyCharge } from './approaches';
import { type IncomeReport, type Observation, observe } from './indicator';
import { Lending } from './lending';
import { noteOtherYears, noteUnendedYear, yearsObserved } from './years';

const { cite, beta, element, basicOnlyMonths } = OPERATIONAL_RISK;
const REQUIREMENT = 'operational.requirement';

function keyOf({ data: { year, line, part } }: IncomeReport): string {
  return [year, line, part].join(' ');
}

function tooFewYears(found: number, needed: number): Gap {
  const message = `Operational risk needs the income of ${counted(needed, 'year')}, and has ${found}: send income.reported.`;
  return found === 0 ? Gap.awaited('feed:income', message) : Gap.missing('income:years', message);
}

/** The requirement for operational risk under 113/2018. */
export class OperationalRisk implements Projection {
  private readonly income: EntryTable<'income.reported'>;
  private readonly lending: Lending;

  constructor(private readonly reference: Reference) {
    this.income = reference.store.entryTable('income', keyOf);
    this.lending = new Lending(reference);
  }

  apply(entry: Entry): void {
    if (entry.type === 'lending.reported') this.lending.apply(entry);
    if (entry.type !== 'income.reported') return;
    if (entry.data.withdrawn) this.income.delete(keyOf(entry));
    else this.income.put(entry);
  }

  report(sheet: Sheet): void {
    const { rules } = this.reference;
    const byYear = groupBy(this.income.values(), ({ data }) => data.year);
    const needed = Math.max(rules.count(OPERATIONAL_RISK.years), 1);
    const years = yearsObserved(byYear.keys(), needed, sheet.day);
    if (years.length < needed) {
      const working = { formula: 'too few years', rules: [OPERATIONAL_RISK.years] };
      sheet.publish(figure(REQUIREMENT, MDL, tooFewYears(years.length, needed), () => working));
      return;
    }
    noteOtherYears(sheet, years);
    noteUnendedYear(sheet, years, [...byYear.keys()]);
    const observations = years.map((year) => observe(year, byYear.get(year) ?? [], rules));
    for (const { year, total } of observations) {
      sheet.publish({ ...total, key: `operational.indicator.${year}` });
    }
    if (years.some((year) => byYear.get(year)?.some(({ data }) => data.part))) {
      for (const rule of Object.values(element)) sheet.relyOn(rule, [REQUIREMENT]);
    }
    const method = this.methodOn(sheet);
    const totals = observations.map(({ total }) => total);
    sheet.publish(
      method === 'basic'
        ? basicApproach(sheet, REQUIREMENT, totals, rules)
        : this.byLines(sheet, observations, method === 'alternative'),
    );
  }

  private methodOn(sheet: Sheet): 'basic' | 'standardised' | 'alternative' {
    const method = this.reference.settings.get('operationalMethod') ?? 'basic';
    const { from } = basicOnlyMonths;
    const allowedFrom = addMonths(from, this.reference.rules.count(basicOnlyMonths));
    if (method === 'basic' || sheet.day < from || sheet.day >= allowedFrom) return method;
    sheet.note({
      kind: 'rule.transition',
      subject: '113/2018',
      figures: [REQUIREMENT],
      message: `The ${method} approach is allowed from ${allowedFrom}. Until then the basic one is used (113/2018, item 52).`,
    });
    return 'basic';
  }

  private byLines(sheet: Sheet, observations: Observation[], isAlternative: boolean): Figure {
    const { rules, settings } = this.reference;
    const onBasic = new Set(settings.get('operationalBasicLines'));
    const charges = observations.map((observation) => {
      const { year } = observation;
      const lines = isAlternative ? this.lending.replaceIn(observation) : observation.lines;
      const charged = [...lines].filter(([line]) => !onBasic.has(line));
      const unmapped = unmappedCharge(observation, rules);
      for (const [line, amount] of charged) {
        sheet.publish({ ...amount, key: `operational.line.${line}.${year}` });
      }
      return sheet.publish(yearlyCharge(year, charged, unmapped, rules));
    });
    for (const rule of Object.values(beta)) sheet.relyOn(rule, [REQUIREMENT]);
    if (isAlternative) this.lending.checkIncomeShare(sheet, observations);
    if (onBasic.size === 0) return standardisedApproach(REQUIREMENT, charges);

    const leftOnBasic = observations.map(({ year, lines }) => {
      const parts = [...lines].flatMap(([line, amount]) => (onBasic.has(line) ? amount : []));
      return sumOfParts(`lines on the basic approach, ${year}`, MDL, parts, [cite('11')]);
    });
    const parts = [
      standardisedApproach('standardised approach', charges),
      basicApproach(sheet, 'basic approach', leftOnBasic, rules),
    ];
    return sumOfParts(REQUIREMENT, MDL, parts, [cite('10')]);
  }
}
