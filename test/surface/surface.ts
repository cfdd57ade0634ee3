import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CATALOGUE } from '@veghe/catalogue';
import { ALERT_KINDS } from '@veghe/delivery';
import { dataJsonSchema, EVENT_TYPES } from '@veghe/events';
import * as library from '@veghe/library';
import { RULES } from '@veghe/rulebook';
import { topicsUnder } from '@veghe/topics';
import { z } from 'zod';
import { buildProgram } from '../../apps/cli/src/program';
import { ROUTES } from '../../apps/server/src/api/routes';

export const SURFACE_FILE = join(__dirname, 'surface.txt');

function commandLines(command, path) {
  return [
    `command ${path} ${command.registeredArguments.map(({ required }) => (required ? '<>' : '[]')).join(' ')}`.trim(),
    ...command.options.map(
      ({ long, mandatory }) => `flag ${path} ${long}${mandatory ? ' (required)' : ''}`,
    ),
    ...command.commands.flatMap((child) => commandLines(child, `${path} ${child.name()}`)),
  ];
}

/** A line for each field and allowed value. A field that becomes required changes its line. */
function schemaLines(schema, path) {
  const variants = (schema.oneOf ?? schema.anyOf ?? []).flatMap((variant) => {
    const kind = variant.properties?.kind?.const;
    return schemaLines(variant, kind ? `${path}(${kind})` : path);
  });
  const fields = Object.entries(schema.properties ?? {}).flatMap(([name, field]) => [
    `${path}.${name}${schema.required?.includes(name) ? '' : '?'}`,
    ...schemaLines(field, `${path}.${name}`),
  ]);
  const values = (schema.enum ?? []).map((value) => `${path} = ${value}`);
  return [
    ...variants,
    ...fields,
    ...values,
    ...(schema.items ? schemaLines(schema.items, path) : []),
  ];
}

function routeLines(route) {
  const name = `route ${route.method} ${route.path}`;
  const parts = ['query', 'body', 'response'].filter((part) => route[part] instanceof z.ZodType);
  return [
    `${name} (${route.role})`,
    ...parts.flatMap((part) => {
      const schema = z.toJSONSchema(route[part], {
        io: part === 'response' ? 'output' : 'input',
        unrepresentable: 'any',
      });
      const named = Object.entries(schema.$defs ?? {}).flatMap(([id, each]) =>
        schemaLines(each, `schema ${id}`),
      );
      return [...schemaLines(schema, `${name} ${part}`), ...named];
    }),
  ];
}

function settingNames() {
  const root = join(__dirname, '../..');
  return ['apps/cli', 'apps/server', 'libs'].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
      .filter((path) => /(?<!\.spec)\.ts$/.test(path))
      .flatMap(
        (path) => readFileSync(join(root, folder, path), 'utf8').match(/VEGHE_[A-Z_]+[A-Z]/g) ?? [],
      ),
  );
}

/** All that other programs may rely on, a line each. */
export function surface(): string[] {
  const lines = [
    ...commandLines(buildProgram(), 'veghe'),
    ...ROUTES.flatMap(routeLines),
    ...Object.keys(EVENT_TYPES).flatMap((type) => [
      `event ${type}`,
      ...schemaLines(dataJsonSchema(type), `event ${type}`),
    ]),
    ...CATALOGUE.map(({ key, unit }) => `figure ${key} (${unit})`),
    ...ALERT_KINDS.map((kind) => `alert ${kind}`),
    ...[...RULES.keys()].map((id) => `rule ${id}`),
    ...Object.values(topicsUnder('veghe')).map((topic) => `topic ${topic}`),
    ...settingNames().map((name) => `setting ${name}`),
    ...Object.keys(library).map((name) => `export ${name}`),
    ...Object.getOwnPropertyNames(library.Veghe.prototype).map((name) => `export Veghe.${name}`),
  ];
  return [...new Set(lines)].sort();
}

export function pinned(): string[] {
  return readFileSync(SURFACE_FILE, 'utf8').split('\n').filter(Boolean);
}
