import { crossesEdge } from '@veghe/risk-weights';
import { type Day, getOrCreate } from '@veghe/values';

/** What a calculation has read. */
export interface Reading {
  readonly inputs: ReadonlySet<string> | readonly string[];
  readonly today: Day;
  /** The days on which the result may change by itself. */
  readonly edges: readonly Day[];
}

/** Knows which results rest on which inputs and days, and so which have to be worked out again. */
export class Dependents {
  private readonly readings = new Map<string, Reading>();
  private readonly dated = new Map<string, Reading>();
  private readonly byInput = new Map<string, Set<string>>();
  private stale = new Set<string>();
  /** The day for which every reading is known to hold. */
  private checkedOn: Day | undefined;

  /** Without a reading, the result no longer exists. */
  record(id: string, reading: Reading | undefined): void {
    this.forget(id);
    if (reading === undefined) return;
    this.readings.set(id, reading);
    if (reading.today !== this.checkedOn) this.checkedOn = undefined;
    if (reading.edges.length > 0) this.dated.set(id, reading);
    for (const input of reading.inputs) getOrCreate(this.byInput, input, () => new Set()).add(id);
  }

  markStale(id: string): void {
    this.stale.add(id);
  }

  /** Without a name, anything may have changed. */
  inputChanged(input?: string): void {
    const ids = input === undefined ? this.readings.keys() : this.byInput.get(input);
    for (const id of [...(ids ?? [])]) {
      this.forget(id);
      this.stale.add(id);
    }
  }

  takeStale(today: Day): Set<string> {
    const { stale } = this;
    this.stale = new Set();
    if (today === this.checkedOn) return stale;
    this.checkedOn = today;
    for (const [id, reading] of this.dated) {
      if (crossesEdge(reading.edges, reading.today, today)) stale.add(id);
    }
    return stale;
  }

  private forget(id: string): void {
    for (const input of this.readings.get(id)?.inputs ?? []) {
      const ids = this.byInput.get(input);
      ids?.delete(id);
      if (ids?.size === 0) this.byInput.delete(input);
    }
    this.readings.delete(id);
    this.dated.delete(id);
  }
}
