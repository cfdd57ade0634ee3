import { type EventType, isEventType } from '@veghe/events';
import { didYouMean, quoted } from '@veghe/values';
import { type ReadOptions } from '../options';
import { hasKey } from '../rows/keys';
import { Unreadable } from '../unreadable';
import { type Field } from './fields';
import { type Heading } from './header';
import {
  columnsOf,
  CREDIT,
  DEBIT,
  fieldCalled,
  ID,
  isRemark,
  REFERENCE,
  TYPES,
} from './vocabulary';

export interface Column extends Heading {
  readonly field: Field;
}

/** What a header's columns are to one event type. */
export interface Layout {
  readonly type: EventType;
  readonly columns: readonly Column[];
  readonly remarks: readonly Heading[];
  readonly unknown: readonly Heading[];
  /** Why the table cannot be of this type, apart from unknown columns. */
  readonly lacks: readonly string[];
}

function lacksOf(type: EventType, columns: readonly Column[], options: ReadOptions): string[] {
  const given = [
    ...columns.map(({ field }) => field.name),
    ...Object.keys(options.mapping?.constants ?? {}),
    ...(options.date === undefined ? [] : ['date']),
  ];
  const has = (name: string): boolean =>
    given.some((each) => each === name || each.startsWith(`${name}.`));
  const hasSides = columns.some(({ field }) => field === DEBIT || field === CREDIT);

  const lacks = columnsOf(type)
    .filter(({ name, isRequired }) => isRequired && !has(name) && !(hasSides && name === 'amount'))
    .map(({ name }) =>
      name === 'date'
        ? 'there is no column "date". Add one, or give the day with --date'
        : `${type} needs a column ${quoted(name)}`,
    );
  if (!hasKey(type) && !has(ID.name) && !has(REFERENCE.name)) {
    lacks.push(`${type} needs a column "reference" or "id", so that no row is ever counted twice`);
  }
  if (hasSides && has('amount')) lacks.push('give either an amount, or debit and credit');
  for (const column of columns) {
    const first = columns.find(({ field }) => field.name === column.field.name);
    if (first === undefined || first === column) continue;
    lacks.push(
      `the columns ${quoted(first.text)} and ${quoted(column.text)} both give ${column.field.name}. Rename one, or leave it out with --ignore`,
    );
  }
  return lacks;
}

export function layoutOf(
  type: EventType,
  headings: readonly Heading[],
  options: ReadOptions,
): Layout {
  const columns: Column[] = [];
  const others: Heading[] = [];
  for (const heading of headings) {
    if (heading.isIgnored || heading.text === '') continue;
    const field = fieldCalled(type, heading.name);
    if (field === undefined) others.push(heading);
    else columns.push({ ...heading, field });
  }
  const remarks = others.filter(({ name }) => isRemark(name));
  const unknown = others.filter(({ name }) => !isRemark(name));
  return { type, columns, remarks, unknown, lacks: lacksOf(type, columns, options) };
}

export function unknownColumn(type: EventType, { name, text }: Heading): string {
  const suggestion = didYouMean(
    name,
    columnsOf(type).map((field) => field.name),
  );
  return `${type} has no field ${quoted(name)}.${suggestion} Name the column in a --mapping file, or leave it out with --ignore ${quoted(text)}`;
}

export function knownType(type: string): EventType {
  if (isEventType(type)) return type;
  throw new Unreadable(`${quoted(type)} is not an event type.${didYouMean(type, TYPES)}`);
}

/** A list of trades or of dates must never cancel or close by its columns alone. */
const NEVER_INFERRED = /\.(cancelled|closed|acknowledged|ended|completed)$/;

function misfitOf({ unknown, lacks, remarks }: Layout): number {
  return (unknown.length + lacks.length) * 2 + Math.sign(remarks.length);
}

/** The layouts that fit the header best. More than one leaves the type in doubt. */
export function bestLayouts(headings: readonly Heading[], options: ReadOptions): Layout[] {
  const layouts = TYPES.filter((type) => !NEVER_INFERRED.test(type)).map((type) =>
    layoutOf(type, headings, options),
  );
  const least = Math.min(...layouts.map(misfitOf));
  return layouts.filter((layout) => misfitOf(layout) === least);
}
