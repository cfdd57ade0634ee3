import { dataJsonSchema, EVENT_TYPES, type EventType, type JsonSchema } from '@veghe/events';
import { code, GENERATED, markdownTable } from './markdown';

const PLAIN_TYPES: Readonly<Record<string, string>> = {
  string: 'text',
  integer: 'whole number',
  boolean: 'flag',
};

function itemsOf(schema: JsonSchema): JsonSchema {
  return schema.type === 'array' ? itemsOf(schema.items as JsonSchema) : schema;
}

function typeOf(schema: JsonSchema): string {
  if (schema.type === 'array') return `list: ${typeOf(schema.items as JsonSchema)}`;
  const values = schema.enum ?? (schema.const === undefined ? undefined : [schema.const]);
  if (values !== undefined) return values.map((value) => code(String(value))).join(', ');
  const choices = schema.format === undefined ? (schema.anyOf ?? schema.oneOf) : undefined;
  if (choices !== undefined) return choices.map(typeOf).join(' or ');
  return schema.format ?? PLAIN_TYPES[String(schema.type)] ?? String(schema.type);
}

function fieldRows(schema: JsonSchema, prefix = ''): string[][] {
  return Object.entries((schema.properties ?? {}) as Record<string, JsonSchema>).flatMap(
    ([name, field]) => [
      [
        code(`${prefix}${name}${schema.required?.includes(name) ? '' : '?'}`),
        typeOf(field),
        field.description ?? '',
      ],
      ...fieldRows(itemsOf(field), `${prefix}${name}.`),
    ],
  );
}

function fieldTable(rows: readonly string[][]): string[] {
  return rows.length === 0 ? [] : [markdownTable(['Field', 'Type', 'Meaning'], rows)];
}

/** The fields that all kinds share come once, and each kind then lists its own. */
function kindSections(kinds: readonly JsonSchema[]): string[] {
  const rowsByKind = kinds.map((kind) => fieldRows(kind));
  const isShared = (row: string[]): boolean =>
    rowsByKind.every((rows) => rows.some((each) => each.join() === row.join()));
  return [
    ...fieldTable(rowsByKind[0]?.filter(isShared) ?? []),
    ...kinds.flatMap((kind, index) => [
      `### Kind ${typeOf(kind.properties?.['kind'] as JsonSchema)}`,
      kind.description ?? '',
      ...fieldTable(
        rowsByKind[index]?.filter((row) => !isShared(row) && row[0] !== code('kind')) ?? [],
      ),
    ]),
  ];
}

function typeSection(type: EventType): string[] {
  const schema = dataJsonSchema(type);
  const kinds = schema.oneOf ?? schema.anyOf;
  return [
    `## ${code(type)}`,
    `${schema.description ?? ''} Feed: ${code(EVENT_TYPES[type].feed)}.`,
    ...(kinds === undefined ? fieldTable(fieldRows(schema)) : kindSections(kinds)),
  ];
}

export function eventReference(): string {
  const types = Object.keys(EVENT_TYPES) as EventType[];
  return [
    GENERATED,
    '# Event reference',
    'The `data` of every event type. A field with `?` may be left out. [Events](../events.md) explains the envelope and the types of fields.',
    types.map((type) => `[${code(type)}](#${type.replaceAll('.', '')})`).join(' · '),
    ...types.flatMap(typeSection),
  ].join('\n\n');
}
