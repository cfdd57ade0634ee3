import { DemoBank } from '@veghe/demo';
import { Engine } from '@veghe/engine';
import { feedOf } from '@veghe/events';
import { findingsOf } from '@veghe/figures';
import { Journal } from '@veghe/journal';
import { verify } from '@veghe/replay';
import { addDays, groupBy } from '@veghe/values';
import fc from 'fast-check';

const made = new DemoBank({ months: 1 });
const { first, last } = made.story;
const events = [...made.history()].filter(({ type }) => type !== 'day.closed');
const close = (id, date) => ({ id, type: 'day.closed', bank: 'demo', date, data: {} });
const send = (engine, batch) =>
  engine.ingest([batch.map((event) => ({ event }))], { actor: 'test' });
const finalFindings = (journal) =>
  [...journal.bank('demo').snapshots.between({ from: first, to: last })].map(findingsOf);

let onTime;
beforeAll(async () => {
  const journal = Journal.temporary();
  await send(new Engine(journal), [...events, close('last', last)]);
  onTime = finalFindings(journal);
});

/** Holds some days of some feeds back, and closes days meanwhile. A feed's day keeps its order. */
function disturbed(draw) {
  const runs = [...groupBy(events, ({ date, type }) => `${date} ${feedOf(type)}`).values()];
  const timed = runs.map((run, index) => ({
    run,
    at: index + (draw(8) === 0 ? draw(60) : draw(3)),
  }));
  return timed
    .sort((a, b) => a.at - b.at)
    .flatMap(({ run }, index) =>
      draw(12) === 0 ? [...run, close(`close-${index}`, run[0].date)] : run,
    );
}

function drawing(seed) {
  const stream = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 2000 });
  let next = 0;
  return (below) => stream[next++ % stream.length] % below;
}

test('duplicates, batch sizes, restarts and late arrival leave the same figures', async () => {
  const property = fc.asyncProperty(fc.noShrink(fc.nat()), async (seed) => {
    const draw = drawing(seed);
    const stream = disturbed(draw);
    const journal = Journal.temporary();
    let engine = new Engine(journal);
    for (let sent = 0; sent < stream.length;) {
      const size = 1 + draw(draw(2) === 0 ? 20 : 400);
      await send(engine, stream.slice(Math.max(0, sent - draw(30)), sent + size));
      sent += size;
      if (draw(6) === 0) engine = new Engine(journal);
    }
    await send(engine, [close('last', last)]);

    expect(onTime).toHaveLength(48);
    expect(finalFindings(journal)).toEqual(onTime);
    const scratch = Journal.temporary();
    expect(verify(journal.bank('demo'), scratch.bank('demo'))).toMatchObject({
      isIntact: true,
      mismatches: [],
    });
  });
  await fc.assert(property, { seed: 355, numRuns: 4 });
});

test('the running state equals a full replay, after every batch and on any day', async () => {
  const property = fc.asyncProperty(fc.noShrink(fc.nat()), async (seed) => {
    const draw = drawing(seed);
    const stream = disturbed(draw);
    const running = new Engine(Journal.temporary());
    for (let sent = 0; sent < stream.length;) {
      const size = 300 + draw(600);
      await send(running, stream.slice(sent, sent + size));
      sent += size;
      const { firstDay } = running.records.bank('demo').progress();
      if (firstDay === undefined) continue;
      const day = addDays(firstDay, draw(40));
      const replayed = new Engine(Journal.temporary());
      const known = stream.slice(0, sent).filter(({ type }) => type !== 'day.closed');
      await replayed.ingest([known.map((event) => ({ event }))], { actor: 'test', refresh: false });
      expect(findingsOf(running.status('demo', day))).toEqual(
        findingsOf(replayed.status('demo', day)),
      );
    }
  });
  await fc.assert(property, { seed: 114, numRuns: 3 });
});
