import { type Entry, type EventType } from '@veghe/events';
import { getOrCreate } from '@veghe/values';
import { type ChangeRecorder, EntryTable, Table } from './table';

/** A point in the store's history. */
export type Savepoint = number;

/**
 * All that a bank's projections remember. It logs what each change replaced, so that a late event,
 * a running figure or a what-if rewinds a few rows instead of reloading the book.
 */
export class Store {
  private readonly tablesByName = new Map<string, Table<unknown>>();

  // Three arrays, not one of objects: a large bank's first day logs a million changes.
  private readonly changedTables: Table<unknown>[] = [];
  private readonly changedKeys: string[] = [];
  private readonly replacedRows: unknown[] = [];
  private forgotten = 0;
  private isLogging = true;

  private readonly record: ChangeRecorder = (table, key, before) => {
    if (!this.isLogging) return;
    this.changedTables.push(table);
    this.changedKeys.push(key);
    this.replacedRows.push(before);
  };

  get tables(): ReadonlyMap<string, Table<unknown>> {
    return this.tablesByName;
  }

  /** Rows may hold what JSON can, and decimals and gaps. */
  table<V>(name: string): Table<V> {
    return this.register(new Table<V>(name, this.record));
  }

  entryTable<Type extends EventType>(
    name: string,
    keyOf: (entry: Entry<Type>) => string,
  ): EntryTable<Type> {
    return this.register(new EntryTable(name, this.record, keyOf));
  }

  savepoint(): Savepoint {
    return this.forgotten + this.changedKeys.length;
  }

  rewindTo(savepoint: Savepoint): void {
    const kept = this.logIndexOf(savepoint);
    this.withoutLogging(() => {
      while (this.changedKeys.length > kept) {
        this.changedTables
          .pop()
          ?.replace(this.changedKeys.pop() as string, this.replacedRows.pop());
      }
    });
  }

  /** Frees the log before this point, which can then no longer be reached. */
  forgetBefore(savepoint: Savepoint): void {
    const count = this.logIndexOf(savepoint);
    for (const log of [this.changedTables, this.changedKeys, this.replacedRows])
      log.splice(0, count);
    this.forgotten = savepoint;
  }

  keysChangedSince(savepoint: Savepoint): Map<Table<unknown>, Set<string>> {
    const changed = new Map<Table<unknown>, Set<string>>();
    for (let index = this.logIndexOf(savepoint); index < this.changedKeys.length; index += 1) {
      const table = this.changedTables[index] as Table<unknown>;
      getOrCreate(changed, table, () => new Set<string>()).add(this.changedKeys[index] as string);
    }
    return changed;
  }

  withoutLogging(work: () => void): void {
    this.isLogging = false;
    try {
      work();
    } finally {
      this.isLogging = true;
    }
  }

  private logIndexOf(savepoint: Savepoint): number {
    if (savepoint < this.forgotten) throw new RangeError('The savepoint has been forgotten');
    return savepoint - this.forgotten;
  }

  private register<T extends { readonly name: string }>(table: T): T {
    if (this.tablesByName.has(table.name))
      throw new Error(`The table ${table.name} exists already`);
    this.tablesByName.set(table.name, table as unknown as Table<unknown>);
    return table;
  }
}
