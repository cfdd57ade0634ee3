import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '@veghe/testing';
import { generatedPages } from '../../scripts/docs/pages';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

test.each(Object.entries(generatedPages()))('%s is as npm run docs writes it', (path, text) => {
  expect(read(path) === text).toBe(true);
});

test('every link between the pages leads to a file', () => {
  const docs = readdirSync(join(ROOT, 'docs'), { recursive: true }).map((path) => `docs/${path}`);
  const pages = ['README.md', 'CONTRIBUTING.md', ...docs.filter((path) => path.endsWith('.md'))];
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)]
      .filter(([, target]) => !existsSync(join(ROOT, dirname(page), target)))
      .map(([, target]) => `${page}: ${target}`),
  );
  expect(broken).toEqual([]);
});
