import { Refusal } from '@veghe/values';
import { type Database } from 'better-sqlite3';

/** The layout of one of our SQLite files. */
export interface Format {
  readonly name: string;
  /** So that another program's database is never mistaken for this one. */
  readonly applicationId: number;
  readonly version: number;
  readonly tables: string;
}

function numberOf(database: Database, pragma: string): number {
  return database.pragma(pragma, { simple: true }) as number;
}

function isEmpty(database: Database): boolean {
  return database.prepare('SELECT 1 FROM sqlite_schema').get() === undefined;
}

/** Lays out an empty database, and refuses one that this release cannot read. */
export function ensureFormat(database: Database, format: Format): void {
  const create = database.transaction(() => {
    if (!isEmpty(database)) return;
    database.exec(format.tables);
    database.pragma(`application_id = ${format.applicationId}`);
    database.pragma(`user_version = ${format.version}`);
  });
  if (isEmpty(database)) create.immediate();

  if (numberOf(database, 'application_id') !== format.applicationId) {
    throw new Refusal(`${database.name} is not a Veghe ${format.name}.`);
  }
  const version = numberOf(database, 'user_version');
  if (version > format.version) {
    throw new Refusal(
      `${database.name} has format ${version}, and this release reads up to format ${format.version}. Upgrade Veghe.`,
    );
  }
}
