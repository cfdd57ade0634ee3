import { dataJsonSchema, type EventType, type JsonSchema } from '@veghe/events';
import { getOrCreate, groupBy } from '@veghe/values';

const FORMATS = ['date', 'decimal', 'fraction', 'currency'] as const;

export type FieldKind =
  | (typeof FORMATS)[number]
  | 'text'
  | 'country'
  | 'integer'
  | 'boolean'
  | 'choice'
  | 'list'
  | 'json';

/** What one column can hold. A nested field's name is its path: `property.value`. */
export interface Field {
  readonly name: string;
  readonly kind: FieldKind;
  readonly isRequired: boolean;
  readonly choices?: readonly unknown[];
  /** Of a list: what one item is, or the fields of an item that has several. */
  readonly items?: readonly Field[];
  readonly description?: string;
}

function isSchema(value: unknown): value is JsonSchema {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A decimal is itself a union of text and number, so a format ends the search. */
function variantsOf(schema: JsonSchema): JsonSchema[] {
  const variants = schema.format === undefined ? (schema.oneOf ?? schema.anyOf) : undefined;
  return variants?.flatMap(variantsOf) ?? [schema];
}

function choicesOf(schema: JsonSchema): unknown[] | undefined {
  return schema.const === undefined ? schema.enum : [schema.const];
}

function kindOf(schema: JsonSchema): FieldKind {
  const format = FORMATS.find((each) => each === schema.format);
  if (format !== undefined) return format;
  if (schema.type === 'boolean') return 'boolean';
  if (choicesOf(schema) !== undefined) return 'choice';
  if (schema.type === 'integer' || schema.type === 'number') return 'integer';
  if (schema.type === 'string') return schema.pattern === '^[A-Z]{2}$' ? 'country' : 'text';
  return schema.type === 'array' ? 'list' : 'json';
}

function fieldsIn(schema: JsonSchema, name: string, isRequired: boolean): Field[] {
  const variants = variantsOf(schema);
  const fields = variants.flatMap((variant): Field[] => {
    const { properties, required = [], items } = variant;
    if (properties !== undefined) {
      return Object.entries(properties).flatMap(([key, property]) =>
        isSchema(property)
          ? fieldsIn(property, name ? `${name}.${key}` : key, isRequired && required.includes(key))
          : [],
      );
    }
    const field = { name, kind: kindOf(variant), isRequired, choices: choicesOf(variant) };
    const description = schema.description ?? variant.description;
    return [{ ...field, description, items: isSchema(items) ? fieldsIn(items, '', true) : [] }];
  });
  return [...groupBy(fields, (field) => field.name).values()].flatMap((same) =>
    merged(same, variants.length),
  );
}

/** The kinds of trade share one table, in which a column is required only if all of them need it. */
function merged(same: readonly Field[], variants: number): Field[] {
  const [first] = same;
  if (first === undefined) return [];
  const isRequired = same.length === variants && same.every((field) => field.isRequired);
  const choices = first.choices && [...new Set(same.flatMap((field) => field.choices ?? []))];
  return [{ ...first, isRequired, choices }];
}

const fieldsByType = new Map<EventType, readonly Field[]>();

/** Taken from the type's validator, so that a new type or field needs no work here. */
export function fieldsOf(type: EventType): readonly Field[] {
  return getOrCreate(fieldsByType, type, () => fieldsIn(dataJsonSchema(type), '', true));
}
