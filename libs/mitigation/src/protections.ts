import { type Entry } from '@veghe/events';
import { type EntryTable, type Store, type Table } from '@veghe/state';
import { addDays, type Day, decimal, getOrCreate, sortedBy } from '@veghe/values';
import { type Protection } from './claim';

/** Long enough for the bank to see that a protection has lapsed, and to renew it. */
const DAYS_KEPT_AFTER_MATURITY = 31;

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

function unlist<Key>(index: Map<Key, Set<string>>, key: Key, id: string): void {
  const ids = index.get(key);
  if (ids?.delete(id) && ids.size === 0) index.delete(key);
}

/** The live protections, by the exposures that they name. */
export class Protections<Type extends ProtectionEvent> {
  private readonly reported: EntryTable<Type>;
  /** The day of the first report, kept only once a later one has replaced it. */
  private readonly firstReported: Table<Day>;
  private readonly byExposure = new Map<string, Set<string>>();
  private readonly byMaturity = new Map<Day, Set<string>>();

  constructor(
    store: Store,
    private readonly naming: Naming<Type>,
    onChange: (exposure: string) => void,
  ) {
    this.reported = store.entryTable<Type>(naming.table, (entry) => naming.idOf(entry));
    this.firstReported = store.table(`${naming.table}.first-reported`);
    this.reported.watch((id, before, after) => {
      const [from, to] = [before?.data.maturity, after?.data.maturity];
      if (from !== undefined) unlist(this.byMaturity, from, id);
      if (to !== undefined) getOrCreate(this.byMaturity, to, () => new Set()).add(id);
      for (const exposure of before ? naming.exposuresOf(before) : []) {
        unlist(this.byExposure, exposure, id);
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

  /** Forgets what lapsed long ago, which would otherwise be refused anew in every snapshot. */
  startDay(day: Day): void {
    const forgottenThrough = addDays(day, -DAYS_KEPT_AFTER_MATURITY);
    for (const [maturity, ids] of this.byMaturity) {
      if (maturity > forgottenThrough) continue;
      for (const id of ids) {
        this.firstReported.delete(id);
        this.reported.delete(id);
      }
    }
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
