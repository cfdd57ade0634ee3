import { CATALOGUE } from '@veghe/catalogue';
import { groupBy } from '@veghe/values';
import { code, GENERATED, markdownTable } from './markdown';

export function figureReference(): string {
  const families = groupBy(CATALOGUE, ({ key }) => key.split('.')[0] ?? key);
  return [
    GENERATED,
    '# Figure reference',
    'Every key that a snapshot can hold. A part in braces varies. [Snapshots and figures](../figures.md) explains units, gaps and revisions.',
    ...[...families].flatMap(([family, figures]) => [
      `## ${code(family)}`,
      markdownTable(
        ['Key', 'Unit', 'Meaning'],
        figures.map(({ key, unit, en }) => [code(key), unit, en]),
      ),
    ]),
  ].join('\n\n');
}
