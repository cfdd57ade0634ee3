import { type Entry, type EventType } from '@veghe/events';
import { Decimal, Gap, type GapCause } from '@veghe/values';
import { type Savepoint, type Store } from './store';
import { EntryTable, type Table } from './table';

interface TableImage {
  readonly deleted: string[];
  /** The rows of an entry table, by sequence number. */
  readonly entries: number[];
  /** The rows of any other table, as JSON. */
  readonly rows: string;
}

type Image = Record<string, TableImage>;

/** A store's rows as text: all of them, or those that changed since the checkpoint before. */
export interface Checkpoint {
  readonly isWhole: boolean;
  readonly rowCount: number;
  readonly text: string;
}

function encodeValue(this: Record<string, unknown>, key: string, value: unknown): unknown {
  // A decimal has turned itself into a string by now, so its holder is asked.
  const original = this[key];
  if (original instanceof Decimal) return { $decimal: original.toString() };
  return original instanceof Gap ? { $gap: original.causes } : value;
}

function decodeValue(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if ('$decimal' in value) return new Decimal(value.$decimal as string);
  return '$gap' in value ? new Gap(value.$gap as GapCause[]) : value;
}

function capture(
  tables: Iterable<[Table<unknown>, Iterable<string>]>,
  isWhole: boolean,
): Checkpoint {
  const image: Image = {};
  let rowCount = 0;
  for (const [table, keys] of tables) {
    const deleted: string[] = [];
    const entries: number[] = [];
    const rows: [string, unknown][] = [];
    for (const key of keys) {
      const row = table.get(key);
      if (row === undefined) deleted.push(key);
      else if (table instanceof EntryTable) entries.push((row as Entry).seq);
      else rows.push([key, row]);
      rowCount += 1;
    }
    image[table.name] = { deleted, entries, rows: JSON.stringify(rows, encodeValue) };
  }
  return { isWhole, rowCount, text: JSON.stringify(image) };
}

export function captureWhole(store: Store): Checkpoint {
  return capture(
    [...store.tables.values()].map((table) => [table, table.keys()]),
    true,
  );
}

export function captureChanges(store: Store, since: Savepoint): Checkpoint {
  return capture(store.keysChangedSince(since), false);
}

export function rowCountOf(store: Store): number {
  return [...store.tables.values()].reduce((count, table) => count + table.size, 0);
}

/** Loads a whole checkpoint into an empty store, or a partial one over its predecessor. */
export function restore(
  store: Store,
  checkpoint: Checkpoint,
  entriesAt: (seqs: readonly number[]) => Iterable<Entry>,
): void {
  store.withoutLogging(() => {
    for (const [name, image] of Object.entries(JSON.parse(checkpoint.text) as Image)) {
      const table = store.tables.get(name);
      if (table === undefined) throw new Error(`The checkpoint holds the unknown table ${name}`);
      for (const key of image.deleted) table.delete(key);
      for (const [key, row] of JSON.parse(image.rows, decodeValue) as [string, unknown][]) {
        table.set(key, row);
      }
      for (const entry of entriesAt(image.entries)) (table as EntryTable<EventType>).put(entry);
    }
  });
}
