import { validateEvent } from '@veghe/events';
import { Journal } from '@veghe/journal';
import { BANK, bondTrade, closing, loro, scratchFolders, smallBank, withIds } from '@veghe/testing';
import { Engine } from './engine';

const newFolder = scratchFolders();
const ingest = (engine, drafts, prefix) =>
  engine.ingest([withIds(drafts, prefix).map(validateEvent)], { actor: 'test' });

/** Ingests each batch by itself, and lists what was told of the 6% breach. */
async function toldAfter(...batches) {
  const journal = Journal.temporary();
  const engine = new Engine(journal);
  for (const [index, batch] of [smallBank(), ...batches].entries())
    await ingest(engine, [batch].flat(), `b${index}-`);
  return journal.changes
    .after(0, 999)
    .filter(({ alert }) => alert?.kind === 'trading-book.breach')
    .map(({ change, date }) => `${change} ${date}`);
}

// 70 million are 7% of the small bank's assets.
const inAndOut = (date) => [
  bondTrade(date, `in-${date}`, '70000000'),
  bondTrade(date, `out-${date}`, '-70000000'),
];

test.each(['2026-02-17', '2026-02-18'])(
  'a close of %s does not call a breach cleared that began earlier and still stands',
  async (date) => {
    const told = await toldAfter(
      closing('2026-02-17'),
      loro('2026-02-18', '180000000'),
      bondTrade('2026-02-17', 'late', '70000000'),
      closing(date),
    );
    expect(told).toEqual(['opened 2026-02-18', 'opened 2026-02-17']);
  },
);

test('a late trade of an earlier open day raises its breach at once, and once', async () => {
  const batches = [closing('2026-02-16'), loro('2026-02-18', '180000000'), inAndOut('2026-02-17')];
  const told = ['opened 2026-02-17', 'cleared 2026-02-18'];
  expect(await toldAfter(...batches)).toEqual(told);
  expect(await toldAfter(...batches, closing('2026-02-17'), closing('2026-02-18'))).toEqual(told);
});

test('a breach that a close uncovers does not hide a later one', async () => {
  const told = await toldAfter(
    closing('2026-02-17'),
    loro('2026-02-21', '180000000'),
    [...inAndOut('2026-02-17'), closing('2026-02-17')],
    [...inAndOut('2026-02-19'), closing('2026-02-19')],
  );
  expect(told).toEqual([
    'opened 2026-02-17',
    'cleared 2026-02-18',
    'opened 2026-02-19',
    'cleared 2026-02-20',
  ]);
});

test('a refused event is forgotten, also if a waiting writer takes its number at once', async () => {
  const folder = newFolder();
  const [mine, theirs] = [Journal.openOrCreate(folder), Journal.openOrCreate(folder)];
  const engine = new Engine(mine);
  await ingest(engine, smallBank(), 'a');
  const rollback = mine.rollback.bind(mine);
  mine.rollback = () => {
    rollback();
    const [event] = withIds([loro('2026-02-16', '7')], 'theirs');
    const origin = { actor: 'test', receivedAt: new Date() };
    theirs.begin();
    theirs
      .bank(BANK)
      .entries.append({ ...event, ...origin, phase: 'business', body: JSON.stringify(event) });
    theirs.commit();
  };

  const refused = ingest(engine, [loro('2026-02-16', '1'), loro('2026-02-16', 'x')], 'bad');

  await expect(refused).rejects.toThrow('Refused');
  expect(engine.status(BANK).figures['reserves.MDL.held']).toBe('7.00');
  for (const journal of [mine, theirs]) journal.close();
});
