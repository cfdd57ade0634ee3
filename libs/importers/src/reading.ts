import { type ReadOptions } from './options';
import { RowEvents } from './rows/row-events';

/** One file or sheet while it is read. */
export class Reading {
  private rowEvents: RowEvents | undefined;

  constructor(
    readonly file: string,
    readonly options: ReadOptions,
    /** Tells apart the files and sheets that are read together. */
    private readonly place: string,
  ) {}

  get rows(): RowEvents {
    return (this.rowEvents ??= new RowEvents(this.file, this.options, this.place));
  }

  ofSheet(name: string, index: number): Reading {
    return new Reading(`${this.file} [${name}]`, this.options, `${this.place}.${index}`);
  }

  /** Says what was understood. */
  explain(text: string): void {
    this.options.onNote?.({ file: this.file, text, isNotable: false });
  }

  /** Says what was inferred or skipped. */
  warn(text: string): void {
    this.options.onNote?.({ file: this.file, text, isNotable: true });
  }
}
