import { type Reference } from '@veghe/reference';
import {
  type Assessment,
  type ClaimTerms,
  Horizon,
  RiskWeights,
  type Weighting,
} from '@veghe/risk-weights';
import { type Rule } from '@veghe/rulebook';
import {
  addDays,
  type Currency,
  type Day,
  type Decimal,
  isGap,
  type Known,
  MDL,
} from '@veghe/values';
import { type Terms } from './claim';
import { type Dependents, type Reading } from './dependents';
import { type Party, partyOf } from './party';

const rateInput = (currency: string): string => `rate:${currency}`;
const partyInput = (id: string): string => `party:${id}`;

/** Tells `dependents` of every change to what a `Lookup` can read. */
export function followInputs(reference: Reference, dependents: Dependents): void {
  new RiskWeights(reference).watch((party) => {
    if (party === undefined) dependents.everythingChanged();
    else dependents.inputChanged(partyInput(party));
  });
  reference.defaulted.watch((party) => dependents.inputChanged(partyInput(party)));
  reference.rates.published.watch((currency) => dependents.inputChanged(rateInput(currency)));
  reference.rules.overrides.watch(() => dependents.everythingChanged());
  reference.settings.watch((name) => {
    if (name === 'collateralMethod') dependents.everythingChanged();
  });
}

/**
 * The only way from a calculation to the reference data. It notes what was read and for how long
 * the answers hold, so that no cache has to know what the calculation depends on.
 */
export class Lookup {
  readonly today: Day;
  /** Beside the rates. A caller may add inputs of its own. */
  readonly inputs = new Set<string>();
  readonly rules = new Set<Rule>();
  readonly currencies = new Set<Currency>();
  private readonly horizon: Horizon;
  private readonly weights: RiskWeights;
  private readonly partyEntries = new Set<number>();

  constructor(private readonly reference: Reference) {
    this.today = reference.today;
    this.horizon = new Horizon(this.today);
    this.weights = new RiskWeights(reference);
  }

  /** Small enough to keep for every protected exposure, as the lookup itself is not. */
  reading(): Reading {
    const inputs = [...this.inputs, ...[...this.currencies].map(rateInput)];
    return { inputs, today: this.today, edges: this.horizon.edges };
  }

  afresh(): Lookup {
    return new Lookup(this.reference);
  }

  get isComprehensive(): boolean {
    return this.reference.settings.get('collateralMethod') === 'comprehensive';
  }

  value(rule: Rule): Decimal {
    this.rules.add(rule);
    return this.reference.rules.value(rule);
  }

  count(rule: Rule): number {
    this.rules.add(rule);
    return this.reference.rules.count(rule);
  }

  doubtfulRules(): Rule[] {
    return [...this.rules].filter(({ mark }) => mark !== 'nbm');
  }

  /** The journal entries of the parties, countries and rates that were read. */
  entries(): number[] {
    return [...this.partyEntries, ...this.reference.rates.entriesOf(...this.currencies)];
  }

  convert(amount: Decimal, from: Currency, to: Currency): Known<Decimal> {
    if (from === to) return amount;
    if (from !== MDL) this.currencies.add(from);
    if (to !== MDL) this.currencies.add(to);
    return this.reference.rates.convert(amount, from, to);
  }

  party(id: string): Known<Party> {
    this.inputs.add(partyInput(id));
    const entry = this.weights.party(id);
    if (isGap(entry)) return entry;
    const country = this.reference.countries.get(entry.data.country);
    this.partyEntries.add(entry.seq);
    if (country !== undefined) this.partyEntries.add(country.seq);
    const step = this.stepOf(this.weights.ratings.ofParty(entry.data));
    return partyOf(entry.data, step, this.weights.classOf(entry.data));
  }

  /** An issue's own ratings. */
  stepsOf(issue: Terms): { longTerm?: number; shortTerm?: number } {
    const { ratings } = this.weights;
    return {
      longTerm: this.stepOf(ratings.longTerm(issue)),
      shortTerm: this.stepOf(ratings.shortTerm(issue)),
    };
  }

  /** The weight of a direct claim on the party under 111/2018. It is never retail. */
  weigh(party: Party, claim: ClaimTerms): Weighting {
    const weighting = this.weights.weighAlone(party.data, claim, this.horizon);
    this.stepOf(weighting.assessment);
    if ('id' in weighting.rule) this.rules.add(weighting.rule);
    return weighting;
  }

  hasCome(day: Day): boolean {
    return this.horizon.hasCome(day);
  }

  isWithin(day: Day, months: Rule): boolean {
    return this.horizon.isWithin(this.count(months), day);
  }

  /** The result holds for today alone. */
  changesDaily(): void {
    this.hasCome(this.today);
    this.hasCome(addDays(this.today, 1));
  }

  private stepOf(assessment: Assessment | undefined): number | undefined {
    for (const mapping of assessment?.rules ?? []) this.rules.add(mapping);
    return assessment?.step;
  }
}
