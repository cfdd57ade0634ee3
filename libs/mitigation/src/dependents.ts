import { crossesEdge } from '@veghe/risk-weights';
import { type Day, getOrCreate } from '@veghe/values';

/** What a calculation has read. */
export interface Reading {
  readonly inputs: readonly string[];
  readonly today: Day;
  /** The days on which the result may change by itself. */
  readonly edges: readonly Day[];
}

/** Knows which results rest on which inputs and days, and so which have to be worked out again. */
export class Dependents {
  private readonly readings = new Map<string, Reading>();
  private readonly byInput = new Map<string, Set<string>>();
  private stale = new Set<string>();
  /** The day for which every reading is known to hold. */
  private checkedOn: Day | undefined;

  /** Without a reading, the result no longer exists. */
  record(id: string, reading: Reading | undefined): void {
    for (const input of this.readings.get(id)?.inputs ?? []) {
      const ids = this.byInput.get(input);
      if (ids?.delete(id) && ids.size === 0) this.byInput.delete(input);
    }
    if (reading === undefined) {
      this.readings.delete(id);
      return;
    }
    this.readings.set(id, reading);
    if (reading.today !== this.checkedOn) this.checkedOn = undefined;
    for (const input of reading.inputs) getOrCreate(this.byInput, input, () => new Set()).add(id);
  }

  markStale(id: string): void {
    this.stale.add(id);
  }

  inputChanged(input: string): void {
    for (const id of this.byInput.get(input) ?? []) this.stale.add(id);
    // They stay stale until they are recorded again, so a second change costs nothing.
    this.byInput.delete(input);
  }

  everythingChanged(): void {
    for (const id of this.readings.keys()) this.stale.add(id);
    this.readings.clear();
    this.byInput.clear();
  }

  /** Each must then be recorded again. */
  takeStale(today: Day): Set<string> {
    const { stale } = this;
    this.stale = new Set();
    if (today === this.checkedOn) return stale;
    this.checkedOn = today;
    for (const [id, reading] of this.readings) {
      if (crossesEdge(reading.edges, reading.today, today)) stale.add(id);
    }
    return stale;
  }
}
