import { shown } from '@veghe/figures';
import { type Mitigation } from '@veghe/mitigation';
import { type Reference } from '@veghe/reference';
import { CLASSIFICATION_RULES, CREDIT_RULES } from '@veghe/rulebook';
import { isGap } from '@veghe/values';
import { type Book } from '../book/book';
import { type Cell } from '../book/cell';
import { type Line } from '../book/line';
import { postingsOf } from '../book/totals';
import { isRetailParty } from '../standing/group-limits';
import { type Situation } from '../standing/review';
import { type Detail, type Grounds } from './breakdown';

/** Finds the exposures behind a total, and says why each is there. Only workings call it. */
export class Details {
  constructor(
    private readonly reference: Reference,
    private readonly book: Book,
    private readonly mitigation: Mitigation,
  ) {}

  in(cells: ReadonlySet<Cell>): Detail[] {
    const details: Detail[] = [];
    for (const [id, line] of this.book.debtors.lines) {
      const isThere =
        (line.cell !== undefined && cells.has(line.cell)) ||
        line.carved?.some(({ cell }) => cells.has(cell));
      if (isThere !== true) continue;
      const postings = postingsOf(line);
      for (const [index, { cell, amounts }] of postings.entries()) {
        if (!cells.has(cell)) continue;
        const part = postings.length > 1 ? `, part ${index + 1} of ${postings.length}` : '';
        const grounds: Detail['grounds'] = (topic) =>
          topic === 'classification' ? this.classified(line) : this.weighted(line, index);
        details.push({ name: `exposure ${id}${part}`, cell, amounts, grounds });
      }
    }
    return details;
  }

  private classified(line: Line): Grounds {
    const { classification } = line;
    const entries = this.entriesOf(line);
    if (classification === undefined || isGap(classification)) {
      return { text: 'it cannot be classified', rules: [], entries, parts: [] };
    }
    const { category, rule, reason, mapping } = classification;
    const rules = [rule, mapping, category && CLASSIFICATION_RULES.provision[category]].filter(
      (each) => each !== undefined,
    );
    return {
      text: `${category ?? 'not classified'}, because ${reason}`,
      rules,
      entries,
      parts: [],
    };
  }

  private weighted(line: Line, index: number): Grounds {
    const { scales } = this.book;
    const { exposure: id, offBalance } = line.entry.data;
    const entries = this.entriesOf(line);
    const parts = scales.partsOf(line);
    const treatment = isGap(parts) ? undefined : parts[index]?.treatment;
    if (treatment === undefined)
      return { text: 'it has no weight here', rules: [], entries, parts: [] };

    const { rule, assessment } = treatment;
    const situation = line.situation as Situation;
    const cause = situation.defaultCause;
    const { party } = line.debtor;
    const isOverLimit =
      party !== undefined && isRetailParty(party) && !situation.isWithinRetailLimit;
    const facts = [
      `class ${treatment.class} at ${shown(treatment.weight, 'share')}`,
      assessment && `credit quality step ${assessment.step}`,
      isOverLimit && 'its group owes more than the retail limit',
      treatment.coveredIn && 'covered by protection',
      treatment.class === 'default' && cause?.reason,
    ];
    const rules = [
      rule,
      ...(assessment?.rules ?? []),
      treatment.class === 'default' && cause?.rule,
      (isOverLimit || treatment.class === 'retail') && CREDIT_RULES.retailLimit,
      treatment.hasSmeFactor && CREDIT_RULES.smeFactor,
      offBalance && CREDIT_RULES.conversion[offBalance],
    ];
    return {
      text: facts.filter(Boolean).join(', '),
      rules: rules.filter((each) => typeof each === 'object'),
      entries,
      parts: this.mitigation.protects(id) ? this.mitigation.explain(id, scales.claimOf) : [],
    };
  }

  private entriesOf({ entry, debtor }: Line): number[] {
    const { counterparties, countries } = this.reference;
    const party = debtor.id === undefined ? undefined : counterparties.get(debtor.id);
    const country = party && countries.get(party.data.country);
    return [entry, party, country].flatMap((each) => each?.seq ?? []);
  }
}
