import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolders } from '@veghe/testing';
import { describeFault, type Refusal } from '@veghe/values';
import { readDeliverySettings } from '.';

const scratch = scratchFolders();
const slack = { name: 'desk', type: 'slack', url: 'https://chat.example/hook' };

function read(text: string, env = {}) {
  const folder = scratch();
  writeFileSync(join(folder, 'delivery.json'), text);
  return readDeliverySettings(folder, env);
}

function refusalOf(text: string): string {
  try {
    return `accepted: ${JSON.stringify(read(text))}`;
  } catch (error) {
    return [(error as Refusal).message, ...(error as Refusal).faults.map(describeFault)].join('\n');
  }
}

test('a value may come from the environment', () => {
  const text = JSON.stringify({ channels: [{ ...slack, url: { env: 'HOOK' } }] });
  expect(read(text, { HOOK: slack.url }).channels).toMatchObject([slack]);
  expect(refusalOf(text)).toContain('HOOK is not set');
});

test('a folder may have no file, but a file that is named must be there', () => {
  expect(readDeliverySettings(scratch(), {}).channels).toEqual([]);
  const named = { VEGHE_DELIVERY: join(scratch(), 'none.json') };
  expect(() => readDeliverySettings(scratch(), named)).toThrow('cannot be read');
});

test.each([
  [[{ ...slack, kinds: ['reserve.defict'] }], 'Did you mean "reserve.deficit"'],
  [[{ ...slack, minSeverty: 'info' }], 'unknown field "minSeverty"'],
  [[{ ...slack, type: 'webhook' }], 'secret: is missing'],
  [[{ ...slack, url: 'file:///hook' }], 'must be an http or https address'],
  [[slack, slack], 'a name of their own'],
])('the channels %j are refused', (channels, cause) => {
  expect(refusalOf(JSON.stringify({ channels }))).toContain(cause);
});

test('broken JSON is refused without quoting it', () => {
  expect(refusalOf('{"secret": hunter2}')).toMatch(/it is not JSON\.$/);
});
