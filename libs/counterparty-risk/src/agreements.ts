import { type Entry } from '@veghe/events';
import { type EntryTable, type Store } from '@veghe/state';
import { type Place } from './pool';

type Parties = Pick<Place, 'counterparty' | 'nettingSet'>;

function keyOf({ counterparty, nettingSet = '' }: Parties): string {
  return `agreement:${counterparty}\n${nettingSet}`;
}

/** Settlement and margin terms. Their keys are the inputs that a `Lookup` notes. */
export class Agreements {
  private readonly defined: EntryTable<'agreement.defined'>;

  constructor(store: Store, onChange: (input: string) => void) {
    this.defined = store.entryTable<'agreement.defined'>('agreements', ({ data }) => keyOf(data));
    this.defined.watch((key) => onChange(key));
  }

  apply(entry: Entry<'agreement.defined'>): void {
    this.defined.put(entry);
  }

  of(parties: Parties, inputs: Set<string>): Entry<'agreement.defined'> | undefined {
    inputs.add(keyOf(parties));
    return this.defined.get(keyOf(parties));
  }
}
