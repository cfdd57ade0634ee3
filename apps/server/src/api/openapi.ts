import { problemSchema, queuedSchema } from '@veghe/api-contract';
import { eventJsonSchema, type JsonSchema } from '@veghe/events';
import { groupBy } from '@veghe/values';
import { z } from 'zod';
import { SESSION_COOKIE } from '../access/session-cookie';
import { PROBLEM_TYPE } from './problems';
import { Media, type Route } from './route';

const COMPONENTS = '#/components/schemas/';

/** Collects the schemas that have an id, so that each is written once. */
class Components {
  readonly schemas: Record<string, unknown> = { Event: eventJsonSchema() };

  describe(schema: z.ZodType, io: 'input' | 'output'): JsonSchema {
    // As a property, a schema with an id becomes a reference even at the top.
    const text = JSON.stringify(z.toJSONSchema(z.object({ schema }), { io }));
    const { $defs, properties } = JSON.parse(text.replaceAll('#/$defs/', COMPONENTS)) as JsonSchema;
    Object.assign(this.schemas, $defs);
    return properties?.['schema'] as JsonSchema;
  }

  parameters(place: 'path' | 'query', object: z.ZodType): object[] {
    const { properties = {}, required = [] } = this.describe(object, 'input');
    return Object.entries(properties).map(([name, property]) => {
      const { description, ...schema } = property as JsonSchema;
      return { name, in: place, required: required.includes(name), description, schema };
    });
  }

  content(content: z.ZodType | Media, io: 'input' | 'output', description: string): object {
    if (!(content instanceof Media)) {
      return {
        description,
        content: { 'application/json': { schema: this.describe(content, io) } },
      };
    }
    const types = Object.entries(content.schemas).map(([type, schema]) => [type, { schema }]);
    return { description: content.description, content: Object.fromEntries(types) as object };
  }
}

function operationOf(route: Route, components: Components): object {
  const { id, summary, role, params, query, body, response, mayQueue } = route;
  const problem = components.describe(problemSchema, 'output');
  return {
    operationId: id,
    summary,
    description: `Needs the role \`${role}\`.`,
    security: [{ token: [role] }, { session: [role] }],
    parameters: [
      ...components.parameters('path', z.object(params)),
      ...(query ? components.parameters('query', query) : []),
    ],
    requestBody: body && { required: true, ...components.content(body, 'input', summary) },
    responses: {
      200: response && components.content(response, 'output', 'Done.'),
      202: mayQueue && components.content(queuedSchema, 'output', 'Kafka holds the events.'),
      204: response ? undefined : { description: 'Done.' },
      default: {
        description: 'Refused or failed.',
        content: { [PROBLEM_TYPE]: { schema: problem } },
      },
    },
  };
}

function publicPath(operationId: string, summary: string): object {
  return {
    get: { operationId, summary, security: [], responses: { 200: { description: 'Done.' } } },
  };
}

/** The OpenAPI 3.1 document, from the declarations that also validate. */
export function openApiOf(routes: readonly Route[], version: string): object {
  const components = new Components();
  const paths = [...groupBy(routes, ({ path }) => path)].map(([path, same]) => {
    const operations = same.map((each) => [
      each.method.toLowerCase(),
      operationOf(each, components),
    ]);
    return [path, Object.fromEntries(operations)] as [string, object];
  });
  return {
    openapi: '3.1.0',
    info: { title: 'Veghe', version },
    paths: {
      '/health': publicPath('getHealth', 'Whether the process is alive'),
      '/health/ready': publicPath('getReadiness', 'Whether it can do its work; 503 if not'),
      ...Object.fromEntries(paths),
    },
    components: {
      schemas: components.schemas,
      securitySchemes: {
        token: { type: 'http', scheme: 'bearer' },
        session: { type: 'apiKey', in: 'cookie', name: SESSION_COOKIE },
      },
    },
  };
}
