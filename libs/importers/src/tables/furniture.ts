import { filledTexts, type Row, textOf } from '../cells/cell';
import { type Layout } from './layout';

// What stands in a table for the eye, and is no event.

const TOTAL =
  /^((grand |sub-?)?total(s|uri|ul)?|[iî]n total|(общий )?итог[ои]?|всего)(?![\p{L}\p{N}_-])/iu;

/** A total has these beside its label. Any other cell makes the row an event. */
const KINDS_IN_TOTALS = new Set(['decimal', 'fraction', 'integer', 'currency', 'date']);

export function isTotal({ cells }: Row, { columns }: Layout): boolean {
  const label = cells.findIndex((cell) => typeof cell === 'string' && TOTAL.test(cell));
  return (
    label !== -1 &&
    columns.every(({ index, field }) =>
      // A share may be called Total, and prices are not summed.
      index === label
        ? field.name !== 'instrument' || !columns.some((other) => other.field.name === 'price')
        : KINDS_IN_TOTALS.has(field.kind) || field.name === 'bank' || textOf(cells[index]) === '',
    )
  );
}

/** The header again at the top of a printed page, or the columns' numbers under it. */
export function isHeaderAgain({ cells }: Row, header: Row): boolean {
  const { length } = header.cells;
  return (
    header.cells.every((heading, index) => heading === (cells[index] ?? '')) ||
    (length > 2 && header.cells.every((_, index) => textOf(cells[index]) === String(index + 1)))
  );
}

/** A row with another delimiter than the header's arrives as one cell. */
const UNSPLIT_ROW = /[;|\t]|,\S[^,]*,/;

/** A signature or a source: a label in words, and at most one more cell. Not a row cut short. */
export function isFootnote(row: Row): boolean {
  const [label = '', ...rest] = filledTexts(row);
  const isWords = /\p{L}/u.test(label) && /[\s:#]/.test(label) && !UNSPLIT_ROW.test(label);
  return isWords && (rest.length === 0 || (rest.length === 1 && /:$|^_+$/.test(label)));
}

const IN_THOUSANDS =
  /(?<!\p{L})(thousands?|millions?|mii|mil\.|mln|milioane|тыс|тысячах|млн|миллионах)(?!\p{L})/iu;

export function speaksOfThousands(title: Row): boolean {
  return filledTexts(title).some((text) => IN_THOUSANDS.test(text));
}
