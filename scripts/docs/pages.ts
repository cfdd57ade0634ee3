import { eventJsonSchema } from '@veghe/events';
import { eventReference } from './event-reference';
import { figureReference } from './figure-reference';

/** The generated pages, by path. A test fails while one is out of date. */
export function generatedPages(): Record<string, string> {
  return {
    'docs/reference/events.md': `${eventReference()}\n`,
    'docs/reference/events.schema.json': `${JSON.stringify(eventJsonSchema(), null, 1)}\n`,
    'docs/reference/figures.md': `${figureReference()}\n`,
  };
}
