import { getOrCreate } from '@veghe/values';
import { type Database, type Statement } from 'better-sqlite3';

type Value = string | number | null;

/** For a `?`, or an object for all `@names`. */
type Parameter = Value | Readonly<Record<string, Value>>;

/** Typed access to a database. Each statement is prepared once, when it is first needed. */
export class Sql {
  private readonly statements = new Map<string, Statement>();

  constructor(readonly database: Database) {}

  /** Returns how many rows changed. */
  run(text: string, ...parameters: Parameter[]): number {
    return this.prepared(text).run(...parameters).changes;
  }

  row<Row>(text: string, ...parameters: Parameter[]): Row | undefined {
    return this.prepared(text).get(...parameters) as Row | undefined;
  }

  rows<Row>(text: string, ...parameters: Parameter[]): Row[] {
    return this.prepared(text).all(...parameters) as Row[];
  }

  /** Streams the rows. The connection cannot write until the last has been read. */
  each<Row>(text: string, ...parameters: Parameter[]): IterableIterator<Row> {
    return this.prepared(text).iterate(...parameters) as IterableIterator<Row>;
  }

  /** For queries that select one JSON column named `body`. */
  body<Body>(text: string, ...parameters: Parameter[]): Body | undefined {
    const row = this.row<{ body: string }>(text, ...parameters);
    return row && (JSON.parse(row.body) as Body);
  }

  /** Streams a query's first column as JSON, with no object made for the row. */
  *bodies<Body>(text: string, ...parameters: Parameter[]): Generator<Body> {
    for (const body of this.prepared(text)
      .pluck()
      .iterate(...parameters))
      yield JSON.parse(body as string) as Body;
  }

  private prepared(text: string): Statement {
    const statement = getOrCreate(this.statements, text, () => this.database.prepare(text));
    return statement.busy ? this.database.prepare(text) : statement;
  }
}
