import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '@veghe/testing';
import { ALERT_KINDS } from './routing';

const read = (...path: string[]) => readFileSync(join(ROOT, ...path), 'utf8');

test('every kind of alert that a lib raises can be routed', () => {
  const raised = readdirSync(join(ROOT, 'libs'), { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!\.spec|trial)\.ts$/.test(file))
    .flatMap((file) => [
      ...read('libs', file).matchAll(/kind: '([\w.-]+)',\s+subject.*,\s+severity/g),
    ])
    .map(([, kind]) => kind);
  expect(raised).toContain('reserve.deficit');
  expect(ALERT_KINDS).toEqual(expect.arrayContaining(raised));
});

test('docs/alerts.md describes exactly these kinds', () => {
  const described = [...read('docs/alerts.md').matchAll(/^\| `([\w-]+\.[\w-]+)` /gm)];
  expect(described.map(([, kind]) => kind)).toEqual(ALERT_KINDS);
});
