import { type Fault, quoted } from '@veghe/values';
import { type StoredEntry } from './records';

function withSortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

function normalised(body: string): string {
  return JSON.stringify(JSON.parse(body), withSortedKeys);
}

/** Whether two entries' bodies say the same, in whatever order their fields stand. */
export function isSameEvent(a: string, b: string): boolean {
  return a === b || normalised(a) === normalised(b);
}

export function takenIdFault({ id, seq }: Pick<StoredEntry, 'id' | 'seq'>): Fault {
  const cause = `${quoted(id)} is the id of entry ${seq}, which has other content. A correction needs an id of its own`;
  return { field: 'id', cause };
}
