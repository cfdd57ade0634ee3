import { dataJsonSchema, type EventType } from '@veghe/events';
import { type Language, LANGUAGES } from '@veghe/file-forms';
import writeWorkbook, { type Cell, type Row, type Sheet } from 'write-excel-file/node';
import { hasKey } from '../rows/keys';
import { type Field, type FieldKind, fieldsOf } from '../tables/fields';
import { DATE, fieldCalled, REFERENCE, TYPES } from '../tables/vocabulary';
import { wordsOf } from '../words/fold';
import { GUIDE_SHEET, HEADINGS, HEADINGS_BY_TYPE, SHEET_NAMES } from '../words/headings';

/** The types that most banks fill in. */
const USUAL_TYPES = TYPES.filter((type) => type in SHEET_NAMES);

/** So many rows are formatted in advance, so that an account keeps its leading zero. */
const PREPARED_ROWS = 200;

const KIND_HINTS: Readonly<Record<FieldKind, string>> = {
  text: 'text',
  date: 'a date',
  decimal: 'a number',
  fraction: 'a ratio: 22% or 0.22',
  integer: 'a whole number',
  currency: 'a currency: MDL, EUR',
  country: 'a country: MD, RO',
  boolean: 'yes or no',
  choice: 'one of',
  list: 'a list with semicolons, or JSON',
  json: 'JSON',
};

const INSTRUCTIONS = [
  'Fill in the sheets that you need, one row for each fact, and leave the others empty.',
  'Columns with a dark heading are required. The others may stay empty, or be deleted.',
  'Check the workbook with "veghe ingest --dry-run", and send it with "veghe ingest".',
];

function wordIn(language: Language, entry: string | undefined): string | undefined {
  return language === 'en' ? undefined : wordsOf(entry?.split(';')[LANGUAGES.indexOf(language)])[0];
}

function headingOf(type: EventType, { name }: Field, language: Language): string {
  const word = wordIn(language, HEADINGS_BY_TYPE[type]?.[name] ?? HEADINGS[name]);
  return word !== undefined && fieldCalled(type, word)?.name === name ? word : name;
}

function sheetNameOf(type: EventType, language: Language): string {
  return wordIn(language, SHEET_NAMES[type]) ?? type;
}

function templateFields(type: EventType): Field[] {
  const reference = hasKey(type) ? [] : [{ ...REFERENCE, isRequired: true }];
  const fields = [DATE, ...reference, ...fieldsOf(type)];
  return fields.toSorted((a, b) => Number(b.isRequired) - Number(a.isRequired));
}

function headingCell(value: string, isRequired = true): Cell {
  const colours = isRequired
    ? { backgroundColor: '#1f3a5f', textColor: '#ffffff' }
    : { backgroundColor: '#dde5ef' };
  return { value, fontWeight: 'bold', ...colours };
}

function entrySheet(type: EventType, language: Language): Sheet<Buffer> {
  const fields = templateFields(type);
  const headings = fields.map((field) => headingOf(type, field, language));
  const header = headings.map((text, index) => headingCell(text, fields[index]?.isRequired));
  const blank: Row = fields.map(({ kind }) =>
    kind === 'text' ? { type: String, format: '@' } : null,
  );
  return {
    sheet: sheetNameOf(type, language),
    data: [header, ...Array.from({ length: PREPARED_ROWS }, () => blank)],
    columns: headings.map((text) => ({ width: Math.max(14, text.length + 4) })),
    stickyRowsCount: 1,
  };
}

function guideRows(type: EventType, language: Language): Row[] {
  const title = { value: sheetNameOf(type, language), fontWeight: 'bold' } as const;
  return [
    [title, null, null, null, { value: dataJsonSchema(type).description ?? '', wrap: true }],
    ...templateFields(type).map((field): Row => {
      const holds = [KIND_HINTS[field.kind], field.choices?.join(', ')].filter(Boolean).join(' ');
      return [
        null,
        headingOf(type, field, language),
        field.isRequired ? 'required' : null,
        { value: holds, wrap: true },
        { value: field.description ?? '', wrap: true },
      ];
    }),
  ];
}

/** A workbook to fill in: a guide to the columns, and a sheet for each type. */
export function templateWorkbook(
  language: Language,
  types: readonly EventType[] = USUAL_TYPES,
): Promise<Buffer> {
  const guide: Sheet<Buffer> = {
    sheet: GUIDE_SHEET,
    orientation: 'landscape',
    columns: [22, 28, 10, 44, 70].map((width) => ({ width })),
    data: [
      ...INSTRUCTIONS.map((line) => [line]),
      [],
      ['Sheet', 'Column', '', 'Holds', 'Meaning'].map((text) => headingCell(text)),
      ...types.flatMap((type) => guideRows(type, language)),
    ],
  };
  const sheets = [guide, ...types.map((type) => entrySheet(type, language))];
  return writeWorkbook(sheets, { fontFamily: 'Calibri', fontSize: 11 }).toBuffer();
}
