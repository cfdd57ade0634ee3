import { type Entry } from '@veghe/events';
import { type EntryTable, type Store, type Table } from '@veghe/state';
import { type Day, decimal, getOrCreate, sortedBy } from '@veghe/values';
import { type Protection } from './claim';

type ProtectionEvent = 'protection.reported' | 'collateral.reported';

/** How one type of event names its protection, and what that protects. */
export interface Naming<Type extends ProtectionEvent> {
  readonly table: string;
  idOf(entry: Entry<Type>): string;
  exposuresOf(entry: Entry<Type>): readonly string[];
}

/** Exposures that share protections, directly or through one another, and those protections. */
export interface Cluster {
  readonly exposures: ReadonlySet<string>;
  readonly protections: readonly Protection[];
}

/** The live protections, by the exposures that they name. */
export class Protections<Type extends ProtectionEvent> {
  private readonly reported: EntryTable<Type>;
  /** The day of the first report, kept only once a later one has replaced it. */
  private readonly firstReported: Table<Day>;
  private readonly byExposure = new Map<string, Set<string>>();

  constructor(
    store: Store,
    private readonly naming: Naming<Type>,
    onChange: (exposure: string) => void,
  ) {
    this.reported = store.entryTable<Type>(naming.table, (entry) => naming.idOf(entry));
    this.firstReported = store.table(`${naming.table}.first-reported`);
    this.reported.watch((id, before, after) => {
      for (const exposure of before ? naming.exposuresOf(before) : []) {
        const ids = this.byExposure.get(exposure);
        ids?.delete(id);
        if (ids?.size === 0) this.byExposure.delete(exposure);
        onChange(exposure);
      }
      for (const exposure of after ? naming.exposuresOf(after) : []) {
        getOrCreate(this.byExposure, exposure, () => new Set()).add(id);
        onChange(exposure);
      }
    });
  }

  get size(): number {
    return this.reported.size;
  }

  apply(entry: Entry<Type>): void {
    const id = this.naming.idOf(entry);
    const isEnded = decimal(entry.data.amount).isZero();
    const earlier = this.reported.get(id);
    const lapse = earlier?.data.maturity;
    // What is reported again after its maturity is a new protection, with a term of its own.
    if (isEnded || (lapse !== undefined && lapse <= entry.date)) this.firstReported.delete(id);
    else if (earlier && !this.firstReported.has(id)) this.firstReported.set(id, earlier.date);
    this.reported.replace(id, isEnded ? undefined : entry);
  }

  protects(exposure: string): boolean {
    return this.byExposure.has(exposure);
  }

  exposures(): Iterable<string> {
    return this.byExposure.keys();
  }

  clusterOf(exposure: string): Cluster {
    const exposures = new Set([exposure]);
    const protections = new Map<string, Protection>();
    // A set's iterator also visits what is added on the way.
    for (const member of exposures) {
      for (const id of this.byExposure.get(member) ?? []) {
        if (protections.has(id)) continue;
        const protection = this.read(id);
        protections.set(id, protection);
        for (const other of protection.claims) exposures.add(other);
      }
    }
    return { exposures, protections: sortedBy(protections.values(), ({ id }) => id) };
  }

  private read(id: string): Protection {
    const entry = this.reported.get(id) as Entry<Type>;
    const { seq, date, data } = entry as Entry<ProtectionEvent>;
    const claims = this.naming.exposuresOf(entry);
    const since = this.firstReported.get(id) ?? date;
    return { id, seq, terms: data, amount: decimal(data.amount), claims, since };
  }
}
