import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeFigure } from '@veghe/catalogue';
import { DemoBank, demoEvents } from '@veghe/demo';
import { Engine } from '@veghe/engine';
import { publishedText } from '@veghe/figures';
import { Journal } from '@veghe/journal';
import { backtest, diff, explain } from '@veghe/replay';
import {
  jsonLinesOf,
  scratchFolders,
  smallBank,
  veghe,
  withIds,
  writeJsonLines,
} from '@veghe/testing';
import { eachDay, isGap, parseDecimal, sum } from '@veghe/values';

const scratch = scratchFolders();
const made = new DemoBank();
const { first, last, shortfall, breach, mistake } = made.story;
const journal = Journal.temporary();
const engine = new Engine(journal);
const { snapshots, alerts } = journal.bank('demo');
const ask = (question, ...rest) => engine.read('demo', (bank) => question(bank, last, ...rest));

beforeAll(() =>
  engine.ingest([[...made.history()].map((event) => ({ event }))], { actor: 'test' }),
);

describe('the story', () => {
  const spells = (kind) => alerts.all().filter((alert) => alert.kind === kind);

  test('has one shortfall, flagged from its first day and fined', () => {
    expect(spells('reserve.deficit')).toMatchObject([{ subject: 'MDL', openedOn: shortfall.to }]);
    expect(spells('reserve.at-risk')).toContainEqual(
      expect.objectContaining({ openedOn: shortfall.from, clearedOn: shortfall.to }),
    );
    expect(parseDecimal(snapshots.get(shortfall.to).figures['reserves.MDL.fine']).gt(0)).toBe(true);
  });

  test('has one breach, which is gone by the close', () => {
    expect(spells('trading-book.breach')).toMatchObject([{ openedOn: breach }]);
    expect(parseDecimal(snapshots.get(breach).figures['tradingBook.share']).lt('0.05')).toBe(true);
  });

  test('has a late correction', () => {
    expect(snapshots.get(mistake).revision).toBe(2);
  });

  test('lacks no input', () => {
    expect(spells('data.gap')).toEqual([]);
    expect(snapshots.get(last).gaps).toEqual([]);
  });

  test('is the same for the same seed only', () => {
    const text = (seed) => JSON.stringify([...demoEvents({ seed, months: 1 })]);
    expect(text(7)).toBe(text(7));
    expect(text(7)).not.toBe(text(8));
  });
});

/** Whether the working, or one below it, has such a thing. */
function reaches(figure, has) {
  const working = figure.working();
  return (
    has(working) ||
    (working.parts ?? []).some((part) => part.date !== undefined || reaches(part, has))
  );
}

describe.each([
  [shortfall.to, undefined],
  [mistake, 1],
])('every figure of %s', (date, revision) => {
  test("is explained with the snapshot's value and a rule", () => {
    const { figures } = snapshots.get(date, revision);
    const explained = Object.keys(figures).map((key) => ask(explain, { key, date, revision }));
    expect(Object.fromEntries(explained.map(({ key, value }) => [key, value]))).toEqual(figures);
    expect(
      explained
        .filter(({ rules, formula }) => rules.length === 0 || formula === '')
        .map(({ key }) => key),
    ).toEqual([]);
  });

  test('is in the catalogue with its unit, and leads down to events', () => {
    const faults = ask((bank) =>
      bank.inspect(date, bank.records.entries.head().seq, (sheet) =>
        [...sheet.figures.values()].flatMap((figure) => {
          const { key, unit, value } = figure;
          const isRuleAlone = key === 'ownFunds.floor' || unit === 'count' || unit === 'share';
          const needsEvents =
            !isGap(value) && !isRuleAlone && /[1-9]/.test(publishedText(value, unit));
          return [
            ...(describeFigure(key)?.unit === unit ? [] : [`${key}: unit`]),
            ...(needsEvents && !reaches(figure, ({ entries }) => entries?.length > 0)
              ? [`${key}: events`]
              : []),
          ];
        }),
      ),
    );
    expect(faults).toEqual([]);
  });
});

test('a backtest with no change equals the snapshots', () => {
  const range = { from: first, to: last };
  const tested = ask((bank) => [...backtest(bank, last, range)].map((day) => day.tested));
  expect(tested).toEqual([...snapshots.between(range)]);
});

test('the causes of every change sum to it', () => {
  const changes = ask(diff, { date: breach }, { date: last }).changes.filter(
    ({ causes }) => causes,
  );
  expect(changes.length).toBeGreaterThan(50);
  expect(
    changes.filter(
      ({ causes, change }) => !sum(Object.values(causes).map(parseDecimal)).eq(change),
    ),
  ).toEqual([]);
});

describe('the command', () => {
  test('runs on a history of real rates, in its months and its one currency', () => {
    const rows = [...eachDay('2024-01-01', '2024-11-25')].map(
      (day) => `${day.split('-').reverse().join('.')};17.5`,
    );
    const file = join(scratch(), 'usd.csv');
    writeFileSync(file, ['Data;"Dolar S.U.A.-Leu moldovenesc"', ...rows].join('\r\n'));

    const [snapshot] = jsonLinesOf(
      veghe(['demo', '--rates', file, '--months', '4', '--json']).stdout,
    );

    expect(snapshot).toMatchObject({
      date: '2024-11-25',
      gaps: [],
      figures: { 'reserves.MDL.ratio': '0.270000' },
    });
    expect(
      Object.keys(snapshot.figures).filter((key) => /^market\.fx\.position\.\w+$/.test(key)),
    ).toEqual(['market.fx.position.USD']);
  });

  test('writes events that ingest reads', () => {
    const data = scratch();
    const file = join(data, 'demo.jsonl');
    veghe(['demo', '--months', '1', '--out', file]);
    expect(veghe(['ingest', file, '--data', data]).stdout).toContain('Closed 48 days');
  });

  test('refuses to write over another demo', () => {
    const run = ['demo', '--months', '1', '--to', '2026-01-31', '--data', scratch()];
    expect(veghe(run).status).toBe(0);
    expect(veghe([...run, '--seed', '2'])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^Bank "demo" is a demo of other days.*\n$/),
    });
  });

  test.each([
    [['--bank', 'a b'], 1, "is no bank's id"],
    [['--to', '1900-01-01'], 1, 'must lie between 1993-01-01'],
    [['--serve', '--port', '99999'], 2, 'from 0 to 65535'],
    [['--out', 'nowhere/demo.jsonl'], 1, 'nowhere/demo.jsonl cannot be used: it, or its folder'],
  ])('refuses %j, and leaves nothing', (flags, status, cause) => {
    const cwd = scratch();
    expect(veghe(['demo', '--months', '1', '--data', 'books', ...flags], { cwd })).toMatchObject({
      status,
      stderr: expect.stringContaining(cause),
    });
    expect(readdirSync(cwd)).toEqual([]);
  });

  test("keeps out of a real bank's journal", () => {
    const data = scratch();
    veghe([
      'ingest',
      writeJsonLines(join(data, 'real.jsonl'), withIds(smallBank())),
      '--data',
      data,
    ]);
    expect(veghe(['demo', '--data', data, '--bank', 'test'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('events of its own'),
    });
  });
});
