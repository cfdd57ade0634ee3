export class Keys {
  /** A set of the banks' ids. */
  readonly banks: string;
  /** A channel that says `{"bank","seq"}` after each write. */
  readonly changes: string;

  constructor(private readonly prefix: string) {
    this.banks = `${prefix}:banks`;
    this.changes = `${prefix}:changes`;
  }

  /** A hash of `seq`, `status` and `alerts`. */
  bank(id: string): string {
    return `${this.prefix}:bank:${id}`;
  }

  /** A hash of the latest days' snapshots, by date. */
  snapshots(id: string): string {
    return `${this.prefix}:snapshots:${id}`;
  }
}
