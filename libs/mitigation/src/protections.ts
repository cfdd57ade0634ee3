import { type Entry } from '@veghe/events';
import { type EntryTable, type Store, type Table } from '@veghe/state';
import { type Day, decimal, getOrCreate } from '@veghe/values';
import { type Protection } from './claim';

type Reported = Entry<'protection.reported'>;

function exposuresOf(entry: Reported | undefined): string[] {
  return entry === undefined ? [] : [entry.data.exposure, ...(entry.data.otherExposures ?? [])];
}

/** Exposures that share protections, directly or through one another, and those protections. */
export interface Cluster {
  readonly exposures: ReadonlySet<string>;
  readonly protections: readonly Protection[];
}

/** The live protections, by the exposures that they name. */
export class Protections {
  private readonly reported: EntryTable<'protection.reported'>;
  /** The day of the first report, kept only once a later one has replaced it. */
  private readonly firstReported: Table<Day>;
  private readonly byExposure = new Map<string, Set<string>>();

  constructor(store: Store, onChange: (exposure: string) => void) {
    this.reported = store.entryTable<'protection.reported'>(
      'protections',
      ({ data }) => data.protection,
    );
    this.firstReported = store.table('protections.first-reported');
    this.reported.watch((id, before, after) => {
      for (const exposure of exposuresOf(before)) {
        const ids = this.byExposure.get(exposure);
        ids?.delete(id);
        if (ids?.size === 0) this.byExposure.delete(exposure);
        onChange(exposure);
      }
      for (const exposure of exposuresOf(after)) {
        getOrCreate(this.byExposure, exposure, () => new Set()).add(id);
        onChange(exposure);
      }
    });
  }

  get size(): number {
    return this.reported.size;
  }

  apply(entry: Reported): void {
    const id = entry.data.protection;
    if (decimal(entry.data.amount).isZero()) {
      this.reported.delete(id);
      this.firstReported.delete(id);
      return;
    }
    const earlier = this.reported.get(id);
    if (earlier && !this.firstReported.has(id)) this.firstReported.set(id, earlier.date);
    this.reported.put(entry);
  }

  protects(exposure: string): boolean {
    return this.byExposure.has(exposure);
  }

  private of(exposure: string): Reported[] {
    const ids = [...(this.byExposure.get(exposure) ?? [])].sort();
    return ids.map((id) => this.reported.get(id) as Reported);
  }

  clusterOf(exposure: string): Cluster {
    const exposures = new Set([exposure]);
    const protections = new Map<string, Protection>();
    // A set's iterator also visits what is added on the way.
    for (const member of exposures) {
      for (const entry of this.of(member)) {
        const id = entry.data.protection;
        if (protections.has(id)) continue;
        const claims = exposuresOf(entry);
        const since = this.firstReported.get(id) ?? entry.date;
        protections.set(id, { id, seq: entry.seq, terms: entry.data, claims, since });
        for (const other of claims) exposures.add(other);
      }
    }
    return { exposures, protections: [...protections.values()] };
  }
}
