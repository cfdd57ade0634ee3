import { type Entry } from '@veghe/events';
import { type Figure, figure, type Sheet, sumOfParts } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { MITIGATION } from '@veghe/rulebook';
import { type Projection } from '@veghe/state';
import { type Day, Gap, groupBy, isGap, type Known, MDL, sortedBy, sumKnown } from '@veghe/values';
import { allocate, type Allocation, type Outcome } from './allocation';
import { type Claim, type ClaimSource, type CoveredPart, type WeightedPart } from './claim';
import { Dependents } from './dependents';
import { followInputs, Lookup } from './lookup';
import { outcomeFigure } from './outcome-working';
import { type Cluster, type Naming, Protections } from './protections';
import { refusalsAmong, reportRefusals } from './refusals';
import { type Refusal, type Result, Tally } from './tally';
import { NOT_LIVE } from './verdict';

const COVERED = 'mitigation.covered';

const NAMING: Naming<'protection.reported'> = {
  table: 'protections',
  idOf: ({ data }) => data.protection,
  exposuresOf: ({ data }) => [data.exposure, ...(data.otherExposures ?? [])],
};

/** A cluster, worked out for the day. */
interface Settlement<Part extends WeightedPart> {
  readonly cluster: Cluster;
  readonly claims: ReadonlyMap<string, Known<Claim<Part>>>;
  readonly allocation: Known<Allocation<Part>>;
  readonly lookup: Lookup;
}

/** Protections whose exposures are all unknown or ended, listed under the first. */
function orphansOf({ cluster, claims }: Settlement<WeightedPart>): Refusal[] {
  return cluster.protections
    .filter((protection) => !protection.claims.some((id) => claims.has(id)))
    .map((protection) => ({ protection, claim: protection.claims[0] as string, reason: NOT_LIVE }));
}

function resultsOf(settlement: Settlement<WeightedPart>): (exposure: string) => Result {
  const { claims, allocation, lookup } = settlement;
  const outcomes = isGap(allocation) ? [] : allocation.outcomes;
  const byClaim = groupBy(outcomes, ({ claim }) => claim);
  const refusals = groupBy([...refusalsAmong(outcomes), ...orphansOf(settlement)], (r) => r.claim);
  const amountOf = ({ protection, claim, covered }: Outcome): Result['covered'][number] => ({
    kind: protection.terms.kind,
    currency: (claims.get(claim) as Claim).currency,
    amount: covered,
  });
  return (exposure) => ({
    covered: (byClaim.get(exposure) ?? []).map(amountOf),
    refusals: refusals.get(exposure) ?? [],
    doubtfulRules: lookup.doubtfulRules(),
    currencies: [...lookup.currencies],
    gap: isGap(allocation) ? allocation : undefined,
  });
}

/** Credit protection (112/2018) for the exposures that its owner weighs. */
export class Mitigation implements Projection {
  private readonly protections: Protections<'protection.reported'>;
  private readonly dependents = new Dependents();
  private readonly tally = new Tally();
  private claimOf: ClaimSource = () => undefined;

  constructor(private readonly reference: Reference) {
    followInputs(reference, this.dependents);
    this.protections = new Protections(reference.store, NAMING, (exposure) => {
      this.tally.replace(exposure, undefined);
      this.dependents.record(exposure, undefined);
      this.dependents.markStale(exposure);
    });
  }

  startDay(day: Day): void {
    this.protections.startDay(day);
  }

  apply(entry: Entry): void {
    if (entry.type === 'protection.reported') this.protections.apply(entry);
  }

  protects(exposure: string): boolean {
    return this.protections.protects(exposure);
  }

  /**
   * The exposures whose cover may have changed, those that lost it included. Pass each that is
   * still protected to `cover`, live or not, before `report`.
   */
  takeStale(): Set<string> {
    return this.dependents.takeStale(this.reference.today);
  }

  /**
   * Call this whenever a protected exposure changes or ends. It returns the parts of every live
   * exposure that shares a protection with it, as what one uses the others cannot.
   */
  cover<Part extends WeightedPart>(
    exposure: string,
    claimOf: ClaimSource<Part>,
  ): Map<string, Known<readonly CoveredPart<Part>[]>> {
    this.claimOf = claimOf;
    const settlement = this.settle(exposure, claimOf);
    const { cluster, claims, allocation, lookup } = settlement;
    const [resultOf, reading] = [resultsOf(settlement), lookup.reading()];
    for (const id of cluster.protections.length > 0 ? cluster.exposures : []) {
      this.tally.replace(id, resultOf(id));
      this.dependents.record(id, reading);
    }
    const partsOf = (id: string): Known<readonly CoveredPart<Part>[]> =>
      isGap(allocation) ? allocation : (allocation.parts.get(id) ?? []);
    return new Map([...claims.keys()].map((id) => [id, partsOf(id)]));
  }

  /** What each protection does for the exposure, or why it does nothing. */
  explain(exposure: string, claimOf: ClaimSource, kind?: string): Figure[] {
    const { claims, allocation, lookup } = this.settle(exposure, claimOf);
    if (isGap(allocation)) return [];
    const outcomes = allocation.outcomes.filter(
      ({ claim, protection }) =>
        claim === exposure && protection.terms.kind === (kind ?? protection.terms.kind),
    );
    return sortedBy(outcomes, ({ protection }) => protection.id).map((outcome) =>
      outcomeFigure(outcome, claims.get(exposure) as Claim, lookup),
    );
  }

  report(sheet: Sheet): void {
    if (this.protections.size === 0) return;
    const gap = Gap.among(this.tally.gaps);
    const kinds = [...this.tally.covered.keys()].sort();
    const parts = kinds.map((kind) => sheet.publish(this.coveredBy(kind, gap)));
    const total = sumOfParts(COVERED, MDL, parts, [MITIGATION.cite('9')]);
    sheet.publish({ ...total, value: gap ?? total.value });
    reportRefusals(sheet, 'mitigation.ineligible', [...this.tally.refusals], gap);
    for (const currency of this.tally.currencies) sheet.valuedIn(currency);
    for (const rule of this.tally.doubtfulRules)
      sheet.relyOn(rule, [COVERED, 'credit.riskWeighted']);
  }

  private coveredBy(kind: Result['covered'][number]['kind'], gap: Gap | undefined): Figure {
    const { rates } = this.reference;
    const totals = [...(this.tally.covered.get(kind) ?? [])];
    const value = gap ?? sumKnown(totals.map(([currency, total]) => rates.toMdl(total, currency)));
    return figure(`${COVERED}.${kind}`, MDL, value, () => ({
      formula: 'the amounts that it covers, before conversion factors',
      rules: [MITIGATION.cite('9')],
      parts: sortedBy(this.tally.results, ([id]) => id).flatMap(([id, { covered }]) => {
        const currency = covered.find((each) => each.kind === kind)?.currency;
        if (currency === undefined) return [];
        return this.explain(id, this.claimOf, kind).map((part) => rates.partInMdl(part, currency));
      }),
    }));
  }

  private settle<Part extends WeightedPart>(
    exposure: string,
    claimOf: ClaimSource<Part>,
  ): Settlement<Part> {
    const cluster = this.protections.clusterOf(exposure);
    const claims = new Map<string, Known<Claim<Part>>>();
    for (const id of cluster.exposures) {
      const claim = claimOf(id);
      if (claim !== undefined) claims.set(id, claim);
    }
    const lookup = new Lookup(this.reference);
    const allocation =
      Gap.among(claims.values()) ??
      allocate(claims as Map<string, Claim<Part>>, cluster.protections, lookup);
    return { cluster, claims, allocation, lookup };
  }
}
