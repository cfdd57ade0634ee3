import { filledTexts, type Row, textOf } from '../cells/cell';
import { type ReadOptions } from '../options';
import { fold, glossary } from '../words/fold';
import { isKnownHeading } from './vocabulary';

/** How many rows may stand above the header. */
export const HEADER_SEARCH_ROWS = 50;

/** A column's heading, with what the mapping and the flags say of it. */
export interface Heading {
  readonly index: number;
  readonly text: string;
  /** What to look up among the fields. */
  readonly name: string;
  readonly isIgnored: boolean;
}

/** Reads headings through the mapping. */
export class Headings {
  private readonly renamed: ReadonlyMap<string, string>;
  private readonly ignored: ReadonlySet<string>;

  constructor({ mapping = {}, ignore = [] }: ReadOptions) {
    const columns = Object.entries(mapping.columns ?? {});
    this.renamed = glossary(columns.map(([heading, field]) => [field, [heading]]));
    this.ignored = new Set([...ignore, ...(mapping.ignore ?? [])].map(fold));
  }

  of({ cells }: Row): Heading[] {
    return cells.map(textOf).map((text, index) => {
      const name = this.renamed.get(fold(text)) ?? text;
      return { index, text, name, isIgnored: this.ignored.has(fold(text)) };
    });
  }

  countKnown(texts: readonly string[]): number {
    return texts.filter((text) => this.renamed.has(fold(text)) || isKnownHeading(text)).length;
  }

  /** The header's place among the first rows: the first with the most known headings. */
  findIn(rows: readonly Row[]): number | undefined {
    const counts = rows.slice(0, HEADER_SEARCH_ROWS).map((row) => {
      const texts = filledTexts(row);
      // "Currency: MDL" in a title, or "bank" in a row of data, makes no header.
      return texts.some((text) => /^[-(]?\d[\d\s.,/)-]*$/.test(text)) ? 0 : this.countKnown(texts);
    });
    const most = Math.max(0, ...counts);
    return most === 0 ? undefined : counts.indexOf(most);
  }
}
