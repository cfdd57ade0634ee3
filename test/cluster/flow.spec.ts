import { demoEvents } from '@veghe/demo';
import { type AlertChange } from '@veghe/engine';
import { type Snapshot } from '@veghe/figures';
import { Journal } from '@veghe/journal';
import { partitionOf } from '@veghe/kafka';
import { on, withIds } from '@veghe/testing';
import { type Rejection } from '@veghe/topics';
import { CompressionCodecs, CompressionTypes, Partitioners } from 'kafkajs';
import {
  asLines,
  command,
  countIn,
  countingBank,
  DAY,
  embedded,
  eventually,
  finalFindings,
  inOrder,
  PARTITIONS,
  useCluster,
  withoutRepeats,
} from './support';

const current = useCluster();
const bank = countingBank('alfa');

async function firstSnapshot(): Promise<Snapshot> {
  const snapshots = await current().follow<Snapshot>('snapshots');
  await eventually(() => expect(snapshots).not.toEqual([]));
  return snapshots[0].value;
}

test('the demo bank through Kafka ends with the figures and alerts of the embedded run', async () => {
  const site = current();
  const node = site.serve();
  const events = [...demoEvents()];
  const expected = (await embedded(events)).bank('demo');
  const snapshots = await site.follow<Snapshot>('snapshots');
  const alerts = await site.follow<AlertChange>('alerts');
  await node.ready();

  let start = 0;
  for (const [index, { type }] of events.entries()) {
    if (type !== 'day.closed' && index < events.length - 1) continue;
    await site.sendByFeed(events.slice(start, (start = index + 1)));
  }

  const head = () => node.read((journal) => journal.bank('demo').entries.head().seq);
  await eventually(() => expect(head()).toBe(events.length));
  const findings = finalFindings(expected.snapshots.all());
  expect(Object.keys(findings).length).toBeGreaterThan(180);
  await eventually(() => expect(finalFindings(withoutRepeats(snapshots))).toEqual(findings));

  const opened = withoutRepeats(alerts).filter(({ change }) => change === 'opened');
  expect(opened.map(({ alert }) => alert.kind)).toEqual(
    expect.arrayContaining(expected.alerts.all().map(({ kind }) => kind)),
  );
  const metrics = await node.metrics();
  expect(metrics).toContain(`veghe_journal_entries{bank="demo"} ${events.length}`);
  expect(metrics).toMatch(/veghe_close_seconds_count\{bank="demo"\} [1-9]/);
  expect(metrics).toMatch(/veghe_events_total\{bank="demo",feed="trades"\} [1-9]/);
  expect(await node.child.end('SIGTERM')).toBe(0);
});

test('a bank moves in with export and publish, and an empty disk rebuilds it', async () => {
  const site = current();
  const books = site.newFolder();
  const late = bank.moves(2, 'late');
  const cap = (limit: string, max: string) =>
    withIds(
      [on(DAY)('limit.set', { limit, figure: 'tradingBook.totalAssets', max })],
      limit,
      'alfa',
    );
  const history = [
    ...bank.opening,
    ...cap('old', '1'),
    ...bank.moves(3),
    ...bank.close(),
    ...late,
    ...bank.close('again'),
  ];
  await command(['ingest', '--data', books, '-'], {}, asLines(history).join('\n')).succeeded();
  const original = Journal.open(books);
  const revisions = [...original.bank('alfa').snapshots.all()];
  original.close();
  expect(revisions.map(countIn)).toEqual([3, 5]);

  const first = site.serve();
  const exported = await command(['export', '--data', books]).succeeded();
  expect(await site.command(['publish', '-'], exported).succeeded()).toContain(
    '9 events published',
  );
  const snapshots = await site.follow<Snapshot>('snapshots');
  await eventually(() => expect(snapshots.map(({ value }) => value)).toEqual(revisions));
  expect(snapshots[1].key).toBe(`alfa/${DAY}/2/9/${revisions[1].rulebook}`);
  expect(await first.child.end('SIGTERM')).toBe(0);

  const second = site.serve();
  await site.sendInOrder([...cap('new', '5'), ...bank.moves(1, 'more'), ...bank.close('third')]);
  await eventually(() => expect(withoutRepeats(snapshots).map(countIn)).toEqual([3, 5, 6]));
  expect(second.read((journal) => inOrder(journal.bank('alfa').snapshots.all()))).toEqual(
    withoutRepeats(snapshots),
  );

  // The new alert comes after any old one that the rebuild might have told again.
  const alerts = await site.follow<AlertChange>('alerts');
  const told = () =>
    alerts.flatMap(({ value: { alert } }) => (alert.kind === 'limit.breach' ? alert.subject : []));
  await eventually(() => expect(told()).toContain('new'));
  expect(told()).toEqual(['old', 'new']);
});

test('publish sends nothing of a bad file, and a table sent twice counts once', async () => {
  const site = current();
  const node = site.serve();
  const refused = site.command(
    ['publish', '-'],
    [...asLines(bank.moves(2)), '{"id":1}'].join('\n'),
  );
  expect(await refused.ended).toBe(1);
  expect(refused.stderr).toContain('standard input:3: type');

  const table = `date,account,currency,amount\n${DAY},1001,MDL,40\n`;
  const flags = ['publish', '--bank', 'alfa', '--type', 'balance.reported', '-'];
  await site.command(flags, table).succeeded();
  await site.command(flags, table).succeeded();
  await site.sendByFeed([...bank.opening, ...bank.close()]);
  expect(countIn(await firstSnapshot())).toBe(40);
  expect(node.read((journal) => journal.bank('alfa').entries.head().seq)).toBe(3);
});

test('a close that overtakes a backlog on another topic has the backlog in it', async () => {
  const site = current();
  // Several fetches' worth, and in another partition than the close.
  const other = `${(partitionOf('alfa', PARTITIONS) + 1) % PARTITIONS}`;
  await site.kcat('balances', 'alfa', asLines(bank.moves(40_000)), ['-p', other]);
  await site.sendByFeed([...bank.opening, ...bank.close()]);
  site.serve();

  const snapshot = await firstSnapshot();
  expect([snapshot.revision, countIn(snapshot)]).toEqual([1, 40_000]);
});

test('a close gets past the markers of transactions, and leaves out what was aborted', async () => {
  const site = current();
  await site.serve().ready();
  const producer = site.kafka.producer({
    transactionalId: site.prefix,
    createPartitioner: Partitioners.DefaultPartitioner,
  });
  await producer.connect();
  for (const [count, end] of [
    [3, 'commit'],
    [5, 'abort'],
  ] as const) {
    const transaction = await producer.transaction();
    const messages = asLines(bank.moves(count, end)).map((value) => ({ key: 'alfa', value }));
    await transaction.send({ topic: site.topic('balances'), messages });
    await transaction[end]();
  }
  await producer.disconnect();
  const topic = site.topic('balances');
  const offsets = () => site.admin.fetchTopicOffsets(topic);
  // Eight messages and two markers.
  await eventually(async () => expect((await offsets()).map(({ high }) => high)).toContain('10'));
  await site.sendByFeed([...bank.opening, ...bank.close()]);

  expect(countIn(await firstSnapshot())).toBe(3);
});

test('bad messages are set aside with their cause and offset, and the good ones applied', async () => {
  const site = current();
  const node = site.serve();
  const good = asLines(bank.moves(6));
  const oversized = good[0].replace('1001', '1'.repeat(300_000));
  const reused = good[0].replace('"amount":"1"', '"amount":"1000"');
  const stray = asLines(countingBank('beta').moves(1))[0];
  const values = [
    good[0],
    '{"id":',
    good[1],
    null,
    good[2],
    oversized,
    good[3],
    reused,
    good[4],
    stray,
    good[5],
    good[5],
  ];
  const producer = site.kafka.producer({ createPartitioner: Partitioners.DefaultPartitioner });
  await producer.connect();
  await producer.send({
    topic: site.topic('trades'),
    messages: values.map((value) => ({ key: 'alfa', value })),
  });
  await producer.disconnect();
  await site.sendByFeed([...bank.opening, ...bank.close()]);

  expect(countIn(await firstSnapshot())).toBe(6);
  const rejected = await site.follow<Rejection>('rejected');
  await eventually(() => expect(withoutRepeats(rejected)).toHaveLength(5));
  const place = {
    topic: site.topic('trades'),
    partition: partitionOf('alfa', PARTITIONS),
    bank: 'alfa',
  };
  expect(withoutRepeats(rejected).sort((a, b) => a.offset - b.offset)).toMatchObject([
    { ...place, offset: 1, cause: expect.stringContaining('cannot be read as JSON') },
    { ...place, offset: 3, cause: 'the message has no value' },
    { ...place, offset: 5, cause: expect.stringContaining('larger than 262,144 bytes') },
    { ...place, offset: 7, cause: expect.stringMatching(/^id: "move1" is the id of entry/) },
    { ...place, offset: 9, cause: expect.stringContaining("differs from the message's key") },
  ]);
  expect(await node.metrics()).toContain(`veghe_rejected_total{topic="${place.topic}"} 5`);
});

test("another client's messages are read, in each of its four compressions", async () => {
  const site = current();
  site.serve();
  const codecs = {
    gzip: CompressionTypes.GZIP,
    snappy: CompressionTypes.Snappy,
    lz4: CompressionTypes.LZ4,
    zstd: CompressionTypes.ZSTD,
  };
  for (const codec of Object.keys(codecs)) {
    const flags = ['-X', `compression.codec=${codec}`, '-X', 'linger.ms=200'];
    await site.kcat('balances', 'alfa', asLines(bank.moves(2000, codec)), flags);
  }

  // A client falls back to plain batches without a word, so see that each codec was really used.
  const spies = Object.values(codecs).map((type) => jest.spyOn(CompressionCodecs, type));
  const inbound = await site.follow('balances');
  await eventually(() => expect(inbound).toHaveLength(8000));
  expect(spies.map(({ mock }) => mock.calls.length > 0)).toEqual([true, true, true, true]);
  jest.restoreAllMocks();

  await site.kcat('reference', 'alfa', asLines(bank.opening));
  await site.kcat('control', 'alfa', asLines(bank.close()));
  expect(countIn(await firstSnapshot())).toBe(8000);
});
