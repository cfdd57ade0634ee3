import { type Entry, type EventType } from '@veghe/events';

export type Watcher<V> = (key: string, before: V | undefined, after: V | undefined) => void;

export type ChangeRecorder = (table: Table<unknown>, key: string, before: unknown) => void;

/** The order of rows differs after a rewind or a restart, so no result may depend on it. */
export interface ReadonlyTable<V> {
  readonly size: number;
  get(key: string): V | undefined;
  has(key: string): boolean;
  keys(): IterableIterator<string>;
  values(): IterableIterator<V>;
  entries(): IterableIterator<[string, V]>;
  /**
   * Calls the watcher after every change, also those of a rewind or of loading a checkpoint, which
   * come in any order. It may keep an index or mark a cache as stale; it must not write to a table.
   */
  watch(watcher: Watcher<V>): void;
}

/** Keyed state that can be rewound and checkpointed. Rows are replaced, never changed in place. */
export class Table<V> implements ReadonlyTable<V> {
  private readonly rows = new Map<string, V>();
  private readonly watchers: Watcher<V>[] = [];

  constructor(
    readonly name: string,
    private readonly record: ChangeRecorder,
  ) {}

  get size(): number {
    return this.rows.size;
  }

  get(key: string): V | undefined {
    return this.rows.get(key);
  }

  has(key: string): boolean {
    return this.rows.has(key);
  }

  keys(): IterableIterator<string> {
    return this.rows.keys();
  }

  values(): IterableIterator<V> {
    return this.rows.values();
  }

  entries(): IterableIterator<[string, V]> {
    return this.rows.entries();
  }

  set(key: string, value: V): void {
    this.replace(key, value);
  }

  delete(key: string): void {
    this.replace(key, undefined);
  }

  watch(watcher: Watcher<V>): void {
    this.watchers.push(watcher);
  }

  /** Sets the row, or deletes it where `after` is undefined. */
  replace(key: string, after: V | undefined): void {
    const before = this.rows.get(key);
    if (before === after) return;
    this.record(this as Table<unknown>, key, before);
    if (after === undefined) this.rows.delete(key);
    else this.rows.set(key, after);
    for (const watcher of this.watchers) watcher(key, before, after);
  }
}

/** The latest event for each key. A checkpoint holds only their sequence numbers. */
export class EntryTable<Type extends EventType> extends Table<Entry<Type>> {
  constructor(
    name: string,
    record: ChangeRecorder,
    private readonly keyOf: (entry: Entry<Type>) => string,
  ) {
    super(name, record);
  }

  put(entry: Entry<Type>): void {
    this.set(this.keyOf(entry), entry);
  }
}
