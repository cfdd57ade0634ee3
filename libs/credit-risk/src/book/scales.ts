import { type Claim, type CoveredPart, type Mitigation } from '@veghe/mitigation';
import { type Reference } from '@veghe/reference';
import { Horizon, type RiskWeights } from '@veghe/risk-weights';
import { CREDIT_RULES } from '@veghe/rulebook';
import { type Decimal, decimal, type Gap, isGap, type Known } from '@veghe/values';
import { orZero } from '../exposure';
import { type Part, Splitter, type Treatment } from '../weighting/splitter';
import { type Cell, conversionOf, less } from './cell';
import { Diary } from './diary';
import { type Line } from './line';
import { postingsOf, Totals } from './totals';

type PartToCover = Part & { readonly weight: Decimal };
type Covered = Known<readonly CoveredPart<PartToCover>[]>;

/** Weighs exposures, and keeps the totals in step with them. */
export class Scales {
  readonly totals: Totals;
  readonly diary = new Diary<Line>();
  /** The exposures that are in no total, and those that are classified but lack a weight. */
  readonly unclassified = new Map<Line, Gap>();
  readonly unweighted = new Map<Line, Gap>();
  private readonly splitter: Splitter;

  constructor(
    private readonly reference: Reference,
    weights: RiskWeights,
    private readonly mitigation: Mitigation,
    private readonly lines: ReadonlyMap<string, Line>,
    private readonly onWeighed: () => void,
  ) {
    this.totals = new Totals(reference.rules);
    this.splitter = new Splitter(reference, weights);
  }

  weigh(line: Line, gross: Decimal, covered?: Covered): void {
    this.onWeighed();
    this.remove(line);
    const { classification, entry } = line;
    if (isGap(classification)) {
      this.unclassified.set(line, classification);
      return;
    }
    const horizon = new Horizon(this.reference.today);
    const allowance = orZero(entry.data.allowance);
    let parts = this.split(line, horizon, covered, gross, allowance);
    if (isGap(parts)) {
      this.unweighted.set(line, parts);
      parts = [];
    }

    const { currency, offBalance, ownFundsItem: isOwnFundsItem = false } = entry.data;
    const { category, mapping } = classification ?? {};
    const cellFor = (treatment: Treatment | undefined): Cell =>
      this.totals.cellFor({ currency, category, mapping, offBalance, treatment, isOwnFundsItem });
    line.cell = cellFor(parts.pop()?.treatment);
    if (parts.length > 0) {
      line.carved = parts.map((p) => ({ cell: cellFor(p.treatment), amount: p.amount.toString() }));
    }
    this.totals.count(postingsOf(line, gross, allowance), 1);
    if (horizon.edges.length > 0) this.diary.record(line, horizon.edges);
  }

  /** Weighs a protected exposure and all that share its protection, and returns their ids. */
  weighProtected(id: string): Iterable<string> {
    const cluster = this.mitigation.cover(id, this.claimOf);
    for (const [member, covered] of cluster) {
      const line = this.lines.get(member) as Line;
      this.weigh(line, decimal(line.entry.data.amount), covered);
    }
    return cluster.keys();
  }

  remove(line: Line): void {
    if (line.cell !== undefined) this.totals.count(postingsOf(line), -1);
    line.cell = line.carved = undefined;
    this.unclassified.delete(line);
    this.unweighted.delete(line);
    this.diary.record(line, []);
  }

  /** The line's parts over again, with the rules behind them, which the totals do not keep. */
  partsOf(line: Line): Known<Part[]> {
    const { exposure: id } = line.entry.data;
    const { mitigation, claimOf, reference } = this;
    const covered = mitigation.protects(id) ? mitigation.cover(id, claimOf).get(id) : undefined;
    return this.split(line, new Horizon(reference.today), covered);
  }

  /** The exposure as it stands without protection. */
  readonly claimOf = (id: string): Known<Claim<PartToCover>> | undefined => {
    const line = this.lines.get(id);
    if (line === undefined) return undefined;
    const { rules, today } = this.reference;
    const parts = this.split(line, new Horizon(today));
    if (isGap(parts)) return parts;
    const { currency, counterparty, maturity, offBalance, foreignFunded } = line.entry.data;
    // Protection must beat the weight as the SME factor leaves it, as a covered part loses that.
    const weightOf = ({ weight, hasSmeFactor }: Treatment): Decimal =>
      hasSmeFactor === true ? weight.times(rules.value(CREDIT_RULES.smeFactor)) : weight;
    return {
      currency,
      counterparty,
      maturity,
      foreignFunded,
      conversionFactor: conversionOf(offBalance, rules),
      parts: parts.map((part) => ({ ...part, weight: weightOf(part.treatment) })),
    };
  };

  private split(
    { entry: { data: exposure }, debtor, situation }: Line,
    horizon: Horizon,
    covered?: Covered,
    gross: Decimal = decimal(exposure.amount),
    allowance: Decimal = orZero(exposure.allowance),
  ): Known<Part[]> {
    if (situation === undefined) throw new Error(`${exposure.exposure} has not been reviewed`);
    if (isGap(situation)) return situation;
    if (exposure.ownFundsItem === true) return [];
    const { party } = debtor;
    const subject = { exposure, party, situation, net: less(gross, allowance), allowance };
    const parts = this.splitter.split(subject, horizon);
    if (covered === undefined || isGap(parts) || subject.net.isZero()) return parts;
    return isGap(covered) ? covered : this.splitter.withCover(subject, covered);
  }
}
