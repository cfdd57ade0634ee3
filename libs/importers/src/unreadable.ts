/** Ends the reading of one file. `readSources` turns it into a fault that names the file. */
export class Unreadable extends Error {
  override readonly name = 'Unreadable';

  constructor(
    cause: string,
    readonly line?: number,
  ) {
    super(cause);
  }
}
