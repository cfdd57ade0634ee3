import { type Reference } from '@veghe/reference';
import { type Rule } from '@veghe/rulebook';
import {
  addDays,
  addMonths,
  type Currency,
  type Day,
  type Decimal,
  earlier,
  Gap,
  isGap,
  isWithinMonths,
  type Known,
  later,
  MDL,
  ONE,
} from '@veghe/values';
import { type Terms } from './claim';
import { type Dependents, type Reading } from './dependents';
import { type Party, partyOf } from './party';

const rateInput = (currency: string): string => `rate:${currency}`;
const partyInput = (id: string): string => `party:${id}`;

/** Tells `dependents` of every change to what a `Lookup` can read. */
export function followInputs(reference: Reference, dependents: Dependents): void {
  const everything = (): void => dependents.inputChanged();
  reference.rates.published.watch((currency) => dependents.inputChanged(rateInput(currency)));
  reference.counterparties.watch((id) => dependents.inputChanged(partyInput(id)));
  reference.countries.watch(everything);
  reference.settings.watch(everything);
  reference.rules.overrides.watch(everything);
}

/**
 * The only way from a calculation to the reference data. It notes what was read and for how long
 * the answers hold, so that no cache has to know what the calculation depends on.
 */
export class Lookup implements Reading {
  readonly today: Day;
  readonly inputs = new Set<string>();
  readonly rules = new Set<Rule>();
  readonly currencies = new Set<Currency>();
  changesOn: Day | undefined;
  private readonly partyEntries: number[] = [];

  constructor(private readonly reference: Reference) {
    this.today = reference.today;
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

  /** The journal entries of the parties and rates that were read. */
  entries(): number[] {
    return [...new Set(this.partyEntries), ...this.reference.rates.entriesOf(...this.currencies)];
  }

  convert(amount: Decimal, from: Currency, to: Currency): Known<Decimal> {
    for (const currency of from === to ? [] : [from, to]) {
      if (currency === MDL) continue;
      this.currencies.add(currency);
      this.inputs.add(rateInput(currency));
    }
    return this.reference.rates.convert(amount, from, to);
  }

  party(id: string): Known<Party> {
    this.inputs.add(partyInput(id));
    const entry = this.reference.counterparty(id);
    if (isGap(entry)) return entry;
    this.partyEntries.push(entry.seq);
    return partyOf(entry);
  }

  weightOf(party: Party, _currency: Currency, _maturity?: Day, _issue?: Terms): Known<Decimal> {
    return Gap.awaited(`weight:${party.id}`, `The weight of "${party.id}" is not calculated.`);
  }

  equityWeight(_issuer: Party | undefined): Known<Decimal> {
    return ONE;
  }

  hasCome(day: Day): boolean {
    this.holdsUntil(day > this.today ? day : undefined);
    return day <= this.today;
  }

  isWithin(day: Day, months: Rule): boolean {
    const count = this.count(months);
    const isWithin = isWithinMonths(this.today, day, count);
    // Months differ in length, so the edge may lie a day or three after this one.
    this.holdsUntil(isWithin ? undefined : later(addMonths(day, -count), addDays(this.today, 1)));
    return isWithin;
  }

  changesDaily(): void {
    this.holdsUntil(addDays(this.today, 1));
  }

  /** Even an answer that holds for good may not have held yesterday, to which a rewind can lead. */
  private holdsUntil(day: Day = NEVER): void {
    this.changesOn = earlier(this.changesOn ?? NEVER, day);
  }
}

const NEVER = '9999-12-31' as Day;
