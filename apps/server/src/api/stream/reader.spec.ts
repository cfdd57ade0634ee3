import { PassThrough } from 'node:stream';
import { type Change } from '@veghe/journal';
import { Reader } from './reader';

const BUFFER_BYTES = 1024;
const CHANGES = 5000;

function stalledReader() {
  const changes = Array.from(
    { length: CHANGES },
    (_, index) =>
      ({ number: index + 1, key: `k${index}`, type: 'snapshot', revision: index + 1 }) as Change,
  );
  const source = {
    latest: Buffer.from('old status\n'),
    changesAfter: (number: number) => changes.slice(number, number + 100),
    status: () => source.latest,
  };
  const socket = new PassThrough({ highWaterMark: BUFFER_BYTES });
  const reader = new Reader(socket, source, 0, () => true);
  socket.on('drain', () => reader.catchUp());
  reader.catchUp();
  return { socket, source, reader };
}

test('a reader that takes nothing costs one buffer, and later gets every change and the last status', async () => {
  const { socket, source, reader } = stalledReader();
  for (let commit = 1; commit <= 100; commit += 1) {
    source.latest = Buffer.from(`status ${commit}\n`);
    reader.sendChanges();
    reader.sendStatus();
  }
  expect(socket.writableLength).toBeLessThan(2 * BUFFER_BYTES);

  let text = '';
  for await (const chunk of socket) {
    text += chunk;
    if (text.includes('status')) break;
  }
  const revisions = [...text.matchAll(/"revision":(\d+)/g)].map(([, number]) => Number(number));
  expect(revisions).toEqual(Array.from({ length: CHANGES }, (_, index) => index + 1));
  expect(text.match(/.*status.*/g)).toEqual(['status 100']);
});

test('it is dropped at the fourth ping that it does not take', () => {
  const { socket, reader } = stalledReader();
  const states = [1, 2, 3, 4].map(() => (reader.ping(), socket.destroyed));
  expect(states).toEqual([false, false, false, true]);
});
