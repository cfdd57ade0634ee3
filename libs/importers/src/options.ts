import { type Day } from '@veghe/values';
import { type DateOrder, type DecimalMark, type Delimiter, type Encoding } from '@veghe/file-forms';
import { type Mapping } from './mapping';
import { type JournalView } from './rows/standing-events';

/** What settles the reading of a file that does not say it. JSON needs none of it. */
export interface Settings {
  /** The event type of a table's rows. */
  readonly type?: string;
  /** The date of rows that have none. */
  readonly date?: Day;
  /** The one sheet of a workbook to read. */
  readonly sheet?: string;
  readonly encoding?: Encoding;
  readonly delimiter?: Delimiter;
  readonly decimal?: DecimalMark;
  readonly dateOrder?: DateOrder;
  /** Headings of columns to leave out. */
  readonly ignore?: readonly string[];
}

/** Something that a reader made out or left out, for the person who sent the file. */
export interface Note {
  readonly file: string;
  readonly text: string;
  /** Whether to show it unasked, as something was inferred or skipped. The rest is for a dry run. */
  readonly isNotable: boolean;
}

export interface ReadOptions extends Settings {
  /** The bank of rows and rates that name none. An event that names its own keeps it. */
  readonly bank?: string;
  /**
   * The journal that the events are going into. A row that it already holds comes out as that
   * entry, and so counts as a duplicate. Without it, the receiver uses `PublishedRows`.
   */
  readonly journal?: JournalView;
  readonly mapping?: Mapping;
  readonly onNote?: (note: Note) => void;
}

/** A mapping also saves settings. One that is given beside it wins. */
export function withSavedSettings(options: ReadOptions): ReadOptions {
  const { mapping = {} } = options;
  return {
    ...options,
    type: options.type ?? mapping.type,
    sheet: options.sheet ?? mapping.sheet,
    encoding: options.encoding ?? mapping.encoding,
    delimiter: options.delimiter ?? mapping.delimiter,
    decimal: options.decimal ?? mapping.decimal,
    dateOrder: options.dateOrder ?? mapping.dateOrder,
  };
}
