import { type Entry, type EventData } from '@veghe/events';
import { type Reference } from '@veghe/reference';
import { type EntryTable } from '@veghe/state';
import { compareText, decimal, Gap, isGap, type Known } from '@veghe/values';

export type Exposure = EventData<'exposure.reported'>;
export type WeightRow = Entry<'asset-weight.defined'>;
export type FactorRow = Entry<'conversion-factor.defined'>;

const TRAITS = ['kind', 'counterpartyKind', 'country', 'currency', 'property'] as const;
type Traits = Pick<WeightRow['data'], (typeof TRAITS)[number]>;

const NO_TABLE = Gap.missing(
  'asset-weight:269/2001',
  'The text of 269/2001 has no risk weights, and none has been sent: send asset-weight.defined, or give it to a backtest with --events.',
);

function describe(traits: Traits): string {
  return TRAITS.flatMap((name) => (traits[name] ? `${name} ${traits[name]}` : [])).join(', ');
}

function keyOf({ data }: WeightRow): string {
  return data.exposure === undefined ? describe(data) : `exposure ${data.exposure}`;
}

/** The row that names more traits comes first. Between equals, the higher weight does. */
function byPrecedence(a: WeightRow, b: WeightRow): number {
  const named = ({ data }: WeightRow): number => TRAITS.filter((name) => data[name]).length;
  return (
    named(b) - named(a) ||
    decimal(b.data.weight).comparedTo(a.data.weight) ||
    compareText(keyOf(a), keyOf(b))
  );
}

/** The risk weights and conversion factors that our text of 269/2001 lacks, as the bank sent them. */
export class WeightTable {
  private readonly weights: EntryTable<'asset-weight.defined'>;
  private readonly factors: EntryTable<'conversion-factor.defined'>;
  private ranked: WeightRow[] | undefined;

  constructor(private readonly reference: Reference) {
    const { store } = reference;
    this.weights = store.entryTable('asset-weights', keyOf);
    this.factors = store.entryTable<'conversion-factor.defined'>(
      'conversion-factors',
      ({ data }) => data.offBalance,
    );
    this.weights.watch(() => (this.ranked = undefined));
  }

  apply(entry: WeightRow | FactorRow): void {
    if (entry.type === 'conversion-factor.defined') this.factors.put(entry);
    else if (entry.data.withdrawn) this.weights.delete(keyOf(entry));
    else this.weights.put(entry);
  }

  watch(onChange: () => void): void {
    this.weights.watch(onChange);
    this.factors.watch(onChange);
  }

  weightOf({ exposure, kind, counterparty, currency, property }: Exposure): Known<WeightRow> {
    if (this.weights.size === 0) return NO_TABLE;
    const own = this.weights.get(`exposure ${exposure}`);
    if (own !== undefined) return own;
    const party =
      counterparty === undefined ? undefined : this.reference.counterparty(counterparty);
    if (isGap(party)) return party;
    const { kind: counterpartyKind, country } = party?.data ?? {};
    const traits: Traits = { kind, counterpartyKind, country, currency, property: property?.kind };
    this.ranked ??= [...this.weights.values()]
      .filter(({ data }) => data.exposure === undefined)
      .sort(byPrecedence);
    const fits = ({ data }: WeightRow): boolean =>
      TRAITS.every((name) => data[name] === undefined || data[name] === traits[name]);
    return (
      this.ranked.find(fits) ??
      Gap.missing(
        'asset-weight:269/2001',
        `No weight under 269/2001 fits exposures with ${describe(traits)}: send asset-weight.defined.`,
      )
    );
  }

  /** Nothing for an asset on the balance sheet. */
  factorOf({ exposure, kind, offBalance }: Exposure): Known<FactorRow | undefined> {
    if (offBalance === undefined) {
      const message = `Commitment "${exposure}" has no offBalance class: send exposure.reported with one.`;
      return kind === 'commitment' ? Gap.missing(`exposure:${exposure}`, message) : undefined;
    }
    return (
      this.factors.get(offBalance) ??
      Gap.missing(
        `conversion-factor:${offBalance}`,
        `No conversion factor under 269/2001 for "${offBalance}" items: send conversion-factor.defined.`,
      )
    );
  }
}
