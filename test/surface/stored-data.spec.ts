import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { AccessStore } from '@veghe/access';
import { Outbox } from '@veghe/delivery';
import { FORMAT_VERSION } from '@veghe/journal';
import { jsonLinesOf, ROOT, scratchFolders, veghe } from '@veghe/testing';

const FIXTURES = join(ROOT, 'test/fixtures');
const scratch = scratchFolders();

test("this release's format has a fixture", () => {
  expect(readdirSync(FIXTURES)).toContain(`format-${FORMAT_VERSION}`);
});

// Beside each data folder lies what the release that wrote it read from it.
describe.each(readdirSync(FIXTURES))('a data folder of %s', (name) => {
  const text = (file) => readFileSync(join(FIXTURES, name, file), 'utf8');
  const written = JSON.parse(text('contents.json'));
  let data;
  const run = (...args) => veghe([...args, '--data', data]);
  const json = (...args) => jsonLinesOf(run(...args, '--json').stdout);

  beforeEach(() => {
    data = scratch();
    cpSync(join(FIXTURES, name, 'data'), data, { recursive: true });
  });

  test('opens whole', () => {
    expect(run('export').stdout).toBe(text('export.jsonl'));
    for (const snapshot of written.snapshots) {
      expect(json('snapshot', snapshot.date, '--revision', String(snapshot.revision))).toEqual([
        snapshot,
      ]);
    }
    expect(json('alerts', '--all')).toEqual(written.alerts);
  });

  test('keeps its tokens and its undelivered messages', () => {
    const [access, outbox] = [new AccessStore(data), new Outbox(data)];
    expect(access.tokens.withId(written.token.id)).toEqual(written.token);
    expect(outbox.deliveries('demo', { offset: 0, limit: 10 })).toEqual(written.deliveries);
    access.close();
    outbox.close();
  });

  test('verifies, knows its ids, and can be closed further', () => {
    expect(json('replay', '--verify')).toMatchObject([
      { isIntact: true, snapshots: written.snapshots.length },
    ]);
    expect(json('ingest', join(FIXTURES, name, 'export.jsonl'))).toMatchObject([{ appended: 0 }]);
    expect(json('close', written.nextDay)).toMatchObject([{ closed: [written.nextDay] }]);
    expect(json('replay', '--verify')).toMatchObject([{ isIntact: true }]);
  });

  test('gives the same hashes when its export is ingested anew', () => {
    const { stdout } = veghe([
      'ingest',
      join(FIXTURES, name, 'export.jsonl'),
      '--data',
      scratch(),
      '--json',
    ]);
    expect(JSON.parse(stdout).journal).toEqual(written.journal);
  });
});
