import fc from 'fast-check';
import { partitionOf } from '../client/partitioning';
import { Share } from '../client/share';
import { Lane, type Queued } from './lane';
import { merge } from './merge';

const PARTITIONS = 4;
const nothing = () => undefined;
const controls = { setPaused: nothing, commitSoon: nothing, onStopped: nothing };

function lane(topic: string, partition = 0, note?: object): Lane {
  const committed = note && { offset: 0, note: JSON.stringify(note) };
  const share = new Share({ topic, partition }, { start: 0, end: 0 }, committed, controls);
  return new Lane(share, topic === 'control', PARTITIONS);
}

function event(entry: string, offset: number, bank = 'alfa'): Queued {
  return { entry, offset, bank, actor: 'test', isClose: false, timestamp: 0 };
}

function close(entry: string, offset: number, ends: Record<string, number>, bank = 'alfa'): Queued {
  const barrier = new Map(Object.entries(ends).map(([name, end]) => [name, { end }]));
  return { ...event(entry, offset, bank), isClose: true, barrier };
}

const passedOf = (lanes: Lane[]) =>
  merge(lanes).map(({ arrival }) => !arrival.rejection && arrival.entry);

test('a close waits for the backlog that it saw, and holds back what follows it', () => {
  const lanes = [lane('control'), lane('trades')];
  lanes[0].add([close('close', 0, { 'trades:0': 2 }), event('after', 1)], 2);
  lanes[1].add([event('first', 0)], 1);
  expect(passedOf(lanes)).toEqual(['first']);
  expect(lanes[0].passedThrough).toBe(0);

  lanes[1].add([event('second', 1)], 2);
  expect(passedOf(lanes)).toEqual(['second', 'close', 'after']);
});

test('of two closes that wait for each other, the one on the control topic goes last', () => {
  const lanes = [lane('control'), lane('balances')];
  const ends = { 'control:0': 1, 'balances:0': 2 };
  lanes[0].add([close('control close', 0, ends)], 1);
  lanes[1].add([close('balances close', 0, ends), event('backlog', 1)], 2);
  expect(passedOf(lanes)).toEqual(['balances close', 'backlog', 'control close']);
});

test('a stopped partition holds the banks that hash to it or were seen in it, and no other', () => {
  const names = Array.from({ length: 40 }, (_, index) => `bank${index}`);
  const [hashed, seen, free] = [0, 1, 2].map((at) =>
    names.find((name) => partitionOf(name, PARTITIONS) === at),
  );
  const lost = lane('trades', 0, { journalPartitions: PARTITIONS, banks: [seen] });
  lost.share.stop('Offsets were deleted.');
  const lanes = [hashed, seen, free].map((bank, partition) => {
    const control = lane('control', partition);
    control.add([close(bank, 0, { 'trades:0': 9 }, bank)], 1);
    return control;
  });
  expect(passedOf([...lanes, lost])).toEqual([free]);
});

test('however batches arrive, all pass once and in order, and a control close after its backlog', () => {
  const topics = ['control', 'trades', 'balances'];
  const messages = fc.array(fc.record({ at: fc.nat(2), isClose: fc.boolean() }), { maxLength: 30 });
  const property = fc.property(messages, fc.infiniteStream(fc.nat(2)), (sent, fetches) => {
    const logs: Queued[][] = [[], [], []];
    for (const [index, { at, isClose }] of sent.entries()) {
      const ends = Object.fromEntries(
        topics.map((topic, each) => [`${topic}:0`, logs[each].length]),
      );
      const offset = logs[at].length;
      logs[at].push(isClose ? close(`${index}`, offset, ends) : event(`${index}`, offset));
    }
    const lanes = topics.map((topic) => lane(topic));
    const order: number[] = [];
    while (logs.some((log) => log.length > 0)) {
      const waiting = [0, 1, 2].filter((at) => logs[at].length > 0);
      const at = waiting[fetches.next().value % waiting.length];
      const message = logs[at].shift();
      lanes[at].add([message], message.offset + 1);
      order.push(...passedOf(lanes).map(Number));
    }

    expect(order).toHaveLength(sent.length);
    for (const [later, { at, isClose }] of sent.entries()) {
      const mustPrecede = (index: number) => sent[index].at === at || (at === 0 && isClose);
      expect(
        order.slice(order.indexOf(later)).filter((index) => index < later && mustPrecede(index)),
      ).toEqual([]);
    }
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});
