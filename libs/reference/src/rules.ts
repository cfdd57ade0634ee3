import { type Entry } from '@veghe/events';
import { type Rule } from '@veghe/rulebook';
import { type EntryTable, type Store } from '@veghe/state';
import { type Decimal, decimal, getOrCreate } from '@veghe/values';

/** The rulebook as it applies to one bank. */
export class Rules {
  readonly overrides: EntryTable<'rule.overridden'>;
  private readonly overriddenValues = new Map<string, Decimal>();
  private readonly counts = new Map<Decimal, number>();

  constructor(store: Store) {
    this.overrides = store.entryTable<'rule.overridden'>('overrides', ({ data }) => data.rule);
    this.overrides.watch((id, _before, after) => {
      if (after?.data.value === undefined) this.overriddenValues.delete(id);
      else this.overriddenValues.set(id, decimal(after.data.value));
    });
  }

  apply(entry: Entry<'rule.overridden'>): void {
    if (entry.data.value === undefined) this.overrides.delete(entry.data.rule);
    else this.overrides.put(entry);
  }

  value(rule: Rule): Decimal {
    return this.overriddenValues.get(rule.id) ?? rule.value;
  }

  /** A rule that counts days, months or things. */
  count(rule: Rule): number {
    const value = this.value(rule);
    return getOrCreate(this.counts, value, () => value.round().toNumber());
  }
}
