import { EVENT_TYPES, type EventType } from '@veghe/events';
import { getOrCreate } from '@veghe/values';
import { hasKey } from '../rows/keys';
import { fold, glossary, wordsOf } from '../words/fold';
import { HEADINGS, HEADINGS_BY_TYPE, REMARKS, SHEET_NAMES } from '../words/headings';
import { type Field, fieldsOf } from './fields';

export const TYPES = Object.keys(EVENT_TYPES) as EventType[];

export const DATE: Field = { name: 'date', kind: 'date', isRequired: true };
export const ID: Field = { name: 'id', kind: 'text', isRequired: false };
export const BANK: Field = { name: 'bank', kind: 'text', isRequired: false };
export const REFERENCE: Field = { name: 'reference', kind: 'text', isRequired: false };
export const DEBIT: Field = { name: 'debit', kind: 'decimal', isRequired: false };
export const CREDIT: Field = { name: 'credit', kind: 'decimal', isRequired: false };

/** The columns that a table of this type may have: its fields, and those that stand around them. */
export function columnsOf(type: EventType): Field[] {
  const isPosting = type === 'balance.reported' || type === 'balance.moved';
  const around = [DATE, ID, BANK, ...(hasKey(type) ? [] : [REFERENCE])];
  return [...fieldsOf(type), ...around, ...(isPosting ? [DEBIT, CREDIT] : [])];
}

const glossaries = new Map<EventType, ReadonlyMap<string, Field>>();

/** Where two fields answer to a heading, a field's own name wins, and then the type's own words. */
function glossaryOf(type: EventType): ReadonlyMap<string, Field> {
  return getOrCreate(glossaries, type, () => {
    const by = (words: (name: string) => string[]): [Field, string[]][] =>
      columnsOf(type).map((field) => [field, words(field.name)]);
    return glossary([
      ...by((name) => [name, `data.${name}`]),
      ...by((name) => wordsOf(HEADINGS_BY_TYPE[type]?.[name])),
      ...by((name) => wordsOf(HEADINGS[name])),
    ]);
  });
}

/** `payments.2.amount` is a field of a list's second item. */
function itemField(type: EventType, folded: string): Field | undefined {
  const [, listName = '', number, rest] = /^(\D+)(\d{1,3})(.*)$/.exec(folded) ?? [];
  const list = glossaryOf(type).get(listName);
  const item = list?.items?.find(({ name }) => fold(name) === rest);
  if (list === undefined || item === undefined) return undefined;
  const name = [list.name, Number(number), item.name].filter((part) => part !== '').join('.');
  return { ...item, name, isRequired: false };
}

export function fieldCalled(type: EventType, heading: string): Field | undefined {
  const folded = fold(heading);
  return glossaryOf(type).get(folded) ?? itemField(type, folded);
}

const remarks = new Set(wordsOf(REMARKS).map(fold));

export function isRemark(heading: string): boolean {
  return heading === '#' || remarks.has(fold(heading));
}

let everyHeading: ReadonlySet<string> | undefined;

export function isKnownHeading(heading: string): boolean {
  everyHeading ??= new Set(TYPES.flatMap((type) => [...glossaryOf(type).keys()]));
  return everyHeading.has(fold(heading));
}

const sheetNames = glossary(TYPES.map((type) => [type, [type, ...wordsOf(SHEET_NAMES[type])]]));

export function typeCalled(name: string): EventType | undefined {
  return sheetNames.get(fold(name));
}
