import { type Mitigation } from '@veghe/mitigation';
import { type Reference } from '@veghe/reference';
import { Horizon, type Party, type RiskWeights } from '@veghe/risk-weights';
import { type Day, isGap, type Known } from '@veghe/values';
import { type Classification } from '../classification/ceiling';
import { type Exposure, type ExposureEntry, type Position, positionOf } from '../exposure';
import { type Defaults } from '../standing/defaults';
import { Gauge, type RateWatch } from '../standing/gauge';
import { type Findings, isSameSituation, Reviewer, type Situation } from '../standing/review';
import { Debtors } from './debtors';
import { Diary } from './diary';
import { missingField, unknownCounterparty } from './faults';
import { type Debtor, type Line } from './line';
import { Scales } from './scales';

export interface BookInputs {
  readonly reference: Reference;
  readonly weights: RiskWeights;
  readonly mitigation: Mitigation;
  readonly defaults: Defaults;
  readonly rateWatch: RateWatch<Debtor>;
  readonly onWeighed: () => void;
}

interface Standing {
  readonly classification: Known<Classification>;
  readonly situation: Known<Situation>;
}

/** A debtor under review. */
interface Case {
  readonly debtor: Debtor;
  readonly party: Party | undefined;
  readonly positions: readonly Position[];
  readonly horizon: Horizon;
}

/**
 * The loan book as last weighed. A change has its debtor's group reviewed, and of that group only
 * the exposures whose category or situation came out differently are weighed again.
 */
export class Book {
  readonly debtors: Debtors;
  readonly scales: Scales;
  private readonly reviewer: Reviewer;
  private readonly diary = new Diary<Debtor>();
  private readonly baskets = new Set<Line>();
  private readonly toCover = new Set<string>();
  private day: Day;

  constructor(private readonly inputs: BookInputs) {
    const { reference, weights, mitigation, defaults, onWeighed } = inputs;
    this.debtors = new Debtors(reference.counterparties);
    this.scales = new Scales(reference, weights, mitigation, this.debtors.lines, onWeighed);
    this.reviewer = new Reviewer(reference, weights.ratings, defaults);
    this.day = reference.today;
  }

  /** Without an entry, the exposure has ended. */
  setExposure(id: string, entry: ExposureEntry | undefined): void {
    const line = this.debtors.lines.get(id);
    if (line !== undefined && line.entry === entry) return;
    if (line !== undefined) {
      this.scales.remove(line);
      this.debtors.remove(line);
      this.baskets.delete(line);
    }
    if (entry !== undefined) this.debtors.add(entry);
    else if (this.inputs.mitigation.protects(id)) this.toCover.add(id);
  }

  /** A basket's weight rests on other counterparties than its own. */
  markBasketsStale(): void {
    for (const line of this.baskets) this.markStale(line);
  }

  counterpartyChanged(id: string): void {
    this.markBasketsStale();
    const owesOthers = this.inputs.reference.counterparties.get(id)?.data.owedToAffiliates;
    if (this.debtors.get(id) === undefined && owesOthers === undefined) return;
    const debtor = this.debtors.admit(id);
    this.debtors.redefine(debtor);
    for (const line of debtor.lines) this.markStale(line);
  }

  /** Brings the totals up to the tables and the day. */
  refresh(): void {
    const { reference, mitigation, rateWatch } = this.inputs;
    const { debtors, scales, toCover } = this;
    for (const debtor of rateWatch.takeAffected()) debtors.markDue(debtor);
    for (const debtor of this.diary.crossedBetween(this.day, reference.today))
      debtors.markDue(debtor);
    for (const line of scales.diary.crossedBetween(this.day, reference.today)) this.markStale(line);
    this.day = reference.today;
    for (const id of mitigation.takeStale()) {
      const line = debtors.lines.get(id);
      if (mitigation.protects(id)) toCover.add(id);
      else if (line !== undefined) this.markStale(line);
    }

    for (const group of debtors.takeDue()) this.review(group);
    // Protection can span debtors, so it waits until all of them have been reviewed.
    for (const id of toCover)
      for (const weighed of scales.weighProtected(id)) toCover.delete(weighed);
    toCover.clear();
  }

  private markStale(line: Line): void {
    line.situation = undefined;
    this.debtors.markDue(line.debtor);
  }

  private review(group: readonly Debtor[]): void {
    const { reference, rateWatch, defaults } = this.inputs;
    const gauge = new Gauge(reference.rates);
    const cases = group.map((debtor): Case => ({
      debtor,
      party: debtor.party,
      positions: debtor.lines.map(({ entry }) => positionOf(entry.data)),
      horizon: new Horizon(reference.today),
    }));
    const findings = this.findingsOn(cases, gauge);
    for (const [index, each] of cases.entries()) {
      const { debtor, party, horizon } = each;
      this.adopt(each, findings[index]);
      const isNeeded =
        debtor.lines.length > 0 ||
        party?.owedToAffiliates !== undefined ||
        (party !== undefined && defaults.remembers(party.counterparty));
      this.diary.record(debtor, isNeeded ? horizon.edges : []);
      rateWatch.record(debtor, isNeeded ? gauge.sensitivity : 'none');
      if (!isNeeded) this.debtors.drop(debtor);
    }
  }

  /** None for an undefined counterparty. It and the absent one are always a group of their own. */
  private findingsOn(cases: readonly Case[], gauge: Gauge): Findings[] {
    const { debtor, party, positions, horizon } = cases[0] as Case;
    if (debtor.id === undefined) return [this.reviewer.reviewUnowed(positions, horizon, gauge)];
    if (party === undefined) return [];
    return this.reviewer.review(cases as readonly (Case & { party: Party })[], gauge);
  }

  private adopt({ debtor, positions }: Case, findings: Findings | undefined): void {
    debtor.lines.forEach((line, index) => {
      const { exposure, amount } = positions[index] as Position;
      const standing = standingOf(exposure, index, findings);
      const isUnchanged = isStillTrue(line, standing);
      line.classification = standing.classification;
      line.situation = standing.situation;
      if (isUnchanged) return;
      if (exposure.basket !== undefined) this.baskets.add(line);
      if (this.inputs.mitigation.protects(exposure.exposure)) this.toCover.add(exposure.exposure);
      else this.scales.weigh(line, amount);
    });
  }
}

function standingOf(exposure: Exposure, index: number, findings: Findings | undefined): Standing {
  const fault = findings === undefined ? unknownCounterparty(exposure) : missingField(exposure);
  if (fault !== undefined) return { classification: fault, situation: fault };
  const { classifications, situationOf } = findings as Findings;
  return {
    classification: isGap(classifications)
      ? classifications
      : (classifications[index] as Classification),
    situation: situationOf(exposure),
  };
}

function isStillTrue(line: Line, { classification, situation }: Standing): boolean {
  if (line.situation === undefined || isGap(classification) || isGap(line.classification)) {
    return false;
  }
  return (
    classification.category === line.classification?.category &&
    classification.mapping === line.classification?.mapping &&
    isSameSituation(situation, line.situation)
  );
}
