import { parseExactJson } from '@veghe/events';
import { type DateOrder, type DecimalMark } from '@veghe/file-forms';
import { Decimal, getOrCreate, quoted } from '@veghe/values';
import { type Field } from '../tables/fields';
import { CHOICE_WORDS, CURRENCY_NUMBERS, YES_OR_NO } from '../words/codes';
import { fold, glossary, wordsOf } from '../words/fold';
import { BadCell, type Cell, textOf } from './cell';
import { type Convention } from './convention';
import { readDate } from './dates';
import { readNumber } from './numbers';

const SPREADSHEET_ERROR = /^#(#+|N\/A|[\p{Lu}/0]+[!?]|Н\/Д)$/u;
const SHORTENED_NUMBER = /^\d([.,]\d+)?E\+\d\d$/;
const SPREADSHEET_DIGITS = 15;

/** `'0123` and `'=x` are how text is kept from a spreadsheet's guesses. */
const TEXT_MARK = /^'(?=[\d=+\-@])/;

const glossaries = new WeakMap<Field, ReadonlyMap<string, unknown>>();

/** Like `fold`, but AA+ is not AA-, and -1 or 0.1 is not 1. */
function foldChoice(text: string): string {
  if (!/\p{L}/u.test(text)) return text.replace(/[.,]0+$/, '');
  return fold(text) + (/[-+−–]$/.exec(text)?.[0].replace(/[−–]/, '-') ?? '');
}

function readChoice(field: Field, text: string): unknown {
  const { choices = [] } = field;
  if (choices.includes(text)) return text;
  let meanings = glossaries.get(field);
  meanings ??= new Map([
    ...glossary(choices.map((choice) => [choice, wordsOf(CHOICE_WORDS[String(choice)])])),
    ...choices.map((choice) => [foldChoice(String(choice)), choice] as const),
  ]);
  glossaries.set(field, meanings);
  return (
    meanings.get(foldChoice(text)) ??
    new BadCell(`${quoted(text)} is none of ${choices.join(', ')}`)
  );
}

function readFlag(text: string): boolean | BadCell {
  const word = /^\p{L}+$/u.test(text) ? fold(text) : text;
  return YES_OR_NO.get(word) ?? new BadCell(`${quoted(text)} is neither yes nor no`);
}

function readText(cell: Cell): string | BadCell {
  const text = textOf(cell);
  const hasLostDigits =
    typeof cell === 'string'
      ? SHORTENED_NUMBER.test(text)
      : /^[1-9]\d*$/.test(text) && text.length > SPREADSHEET_DIGITS;
  return hasLostDigits
    ? new BadCell(`${quoted(text)} has lost digits in a spreadsheet. Format the column as text`)
    : text.replace(TEXT_MARK, '');
}

function readJson(text: string): unknown {
  try {
    return parseExactJson(text);
  } catch (error) {
    return new BadCell(`cannot be read as JSON: ${(error as Error).message}`);
  }
}

/** Reads the cells of one table, which share their ways of writing numbers and dates. */
export class CellReader {
  /** A table repeats few dates many times. */
  private readonly days = new Map<string, string | BadCell>();

  constructor(
    readonly marks: Convention<DecimalMark>,
    readonly orders: Convention<DateOrder>,
  ) {}

  /** Learns from a cell further down, without reading one that is in doubt. */
  preview({ kind }: Field, cell: Cell): void {
    if (typeof cell !== 'string') return;
    if (kind === 'date') readDate(cell, this.orders.observer());
    if (kind === 'decimal' || kind === 'fraction') {
      readNumber(cell.replace('%', '').trim(), this.marks.observer());
    }
  }

  /** The value for the event, or a `BadCell`. `isInPercent` says that the heading has a % sign. */
  read(field: Field, cell: Cell, isInPercent = false): unknown {
    const text = textOf(cell);
    if (text.startsWith('#') && SPREADSHEET_ERROR.test(text)) {
      return new BadCell(`holds the spreadsheet's error ${quoted(text)}`);
    }
    switch (field.kind) {
      case 'text':
        return readText(cell);
      case 'date':
        return getOrCreate(this.days, text, () => readDate(text, this.orders));
      case 'decimal':
        return this.amount(cell);
      case 'fraction':
        return this.fraction(cell, isInPercent);
      case 'integer':
        return this.integer(cell);
      case 'currency':
        return CURRENCY_NUMBERS.get(text) ?? text.toUpperCase();
      case 'country':
        return text.toUpperCase();
      case 'boolean':
        return readFlag(text);
      case 'choice':
        return readChoice(field, text);
      case 'list':
        return this.list(field, text);
      case 'json':
        return readJson(text);
    }
  }

  /** A price of 99.5% is 99.5 here and 0.995 to a spreadsheet, so neither is assumed. */
  private amount(cell: Cell): string | BadCell {
    if (typeof cell === 'string' ? cell.includes('%') : cell.isPercent) {
      return new BadCell('is no ratio, and cannot be a percentage. Write the plain number');
    }
    return typeof cell === 'string' ? readNumber(cell, this.marks) : cell.digits;
  }

  private fraction(cell: Cell, isInPercent: boolean): string | BadCell {
    const isText = typeof cell === 'string';
    const digits = isText
      ? readNumber(cell.replace(/\s?%(?=\)?$)/, ''), this.marks, true)
      : cell.digits;
    const isHundredths = isText
      ? isInPercent || cell.includes('%')
      : isInPercent && !cell.isPercent;
    if (digits instanceof BadCell || !isHundredths) return digits;
    return new Decimal(digits).div(100).toString();
  }

  private integer(cell: Cell): number | BadCell {
    const digits = this.amount(cell);
    if (digits instanceof BadCell) return digits;
    return /^-?\d{1,15}(\.0+)?$/.test(digits)
      ? Number(digits)
      : new BadCell(`${quoted(textOf(cell))} is not a whole number`);
  }

  private list({ items = [] }: Field, text: string): unknown {
    const [item] = items;
    if (text.startsWith('[') || item?.name !== '') return readJson(text);
    // A comma may be part of a number, and a space part of a name.
    const isNumeric = item.kind === 'decimal' || item.kind === 'fraction';
    const separator = item.kind === 'currency' ? /[\s,;|]/ : isNumeric ? /[;|]/ : /[,;|\n]/;
    const values = text
      .split(separator)
      .filter((part) => part.trim() !== '')
      .map((part) => this.read(item, part.trim()));
    return values.find((value) => value instanceof BadCell) ?? values;
  }
}
