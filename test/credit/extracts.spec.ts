import { CompleteExtract } from '@veghe/credit-risk';
import { type BankEvent, validateEvent } from '@veghe/events';
import {
  alertsOf,
  BANK,
  type Draft,
  faultsOf,
  given,
  on,
  type TestBank,
  withIds,
} from '@veghe/testing';
import { parseDay } from '@veghe/values';
import { DAY, loan } from './book';

const [SECOND, THIRD, FOURTH] = ['2026-06-02', '2026-06-03', '2026-06-04'];

const cash = (id: string, amount: number, date = DAY): Draft =>
  loan(id, undefined, { kind: 'cash', amount: String(amount) }, date);

const totalOn = (bank: TestBank, day: string): number =>
  Number(bank.on(day).figures['credit.exposure']);

describe('a list of all live exposures, in parts', () => {
  const opening = [cash('a', 1), cash('b', 10), cash('c', 100)];
  const listed = (
    part: number,
    parts: number,
    exposures: string[],
    extract = 'first',
    date = SECOND,
  ) => on(date)('extract.listed', { extract, part, parts, exposures });

  it('ends the rest once every part has come, in any order, and warns until then', async () => {
    const bank = await given(opening, listed(2, 2, ['a']), listed(2, 2, ['a']));
    expect(totalOn(bank, SECOND)).toBe(111);
    expect(alertsOf(bank.on(THIRD))).toContain('data.incomplete:extract');
    await bank.send([listed(1, 2, ['c'])]);
    expect([DAY, SECOND].map((day) => totalOn(bank, day))).toEqual([111, 101]);
    expect(alertsOf(bank.on(THIRD))).not.toContain('data.incomplete:extract');
  });

  it('never joins the parts of different extracts or days', async () => {
    const bank = await given(
      opening,
      listed(1, 2, ['a']),
      listed(2, 2, ['b'], 'other'),
      listed(2, 2, ['b'], 'first', THIRD),
    );
    expect(totalOn(bank, THIRD)).toBe(111);
  });

  it('spares an exposure that was reported while the parts were on their way', async () => {
    const bank = await given(
      opening,
      listed(1, 2, ['a']),
      cash('new', 1000, SECOND),
      listed(2, 2, []),
    );
    expect(totalOn(bank, SECOND)).toBe(1001);
  });

  it('lets a repeated extract end more, and ends what a late event brings back', async () => {
    const bank = await given(
      opening,
      listed(1, 1, ['a', 'b']),
      listed(1, 1, ['a'], 'again'),
      cash('late', 1000),
    );
    expect([DAY, SECOND].map((day) => totalOn(bank, day))).toEqual([1111, 1]);
  });

  it('refuses a part beyond the last', () => {
    expect(faultsOf(listed(3, 2, []))).toEqual(['data.part: must not exceed parts']);
  });
});

describe('a complete extract', () => {
  /** Returns the events that it appended. */
  function ingest(bank: TestBank, date: string, rows: Draft[]): Promise<BankEvent[]> {
    const events = bank.engine.read(BANK, ({ records: { entries }, timeline, progress }) => {
      const head = entries.head().seq;
      const extract = new CompleteExtract(
        { bank: BANK, date: parseDay(date) },
        {
          head,
          lastDay: progress.lastBusinessDay,
          holds: (id) => entries.withId(id) !== undefined,
          bookOn: (day) => (timeline.seek(day, head), timeline.model.credit.exposures),
        },
      );
      const taken = withIds(rows).flatMap((row) => {
        const result = extract.take(validateEvent(row).event as BankEvent<'exposure.reported'>);
        if ('fault' in result) throw new Error(result.fault.cause);
        return result.events;
      });
      return [...taken, ...extract.finish()];
    });
    const options = { actor: 'test', refresh: false };
    return bank.engine.ingest([events.map(validateEvent)], options).then(() => events);
  }
  const book = (date: string, amounts: Record<string, number>) =>
    Object.entries(amounts).map(([id, amount]) => cash(id, amount, date));
  const opened = () => given(book(DAY, { a: 1, b: 10, c: 100 }));

  it('appends only what differs, and nothing when it is repeated', async () => {
    const bank = await opened();
    const rows = book(SECOND, { a: 1, b: 20, d: 1000, gone: 0 });
    expect((await ingest(bank, SECOND, rows)).map(({ data }) => data)).toMatchObject([
      { exposure: 'b', amount: '20' },
      { exposure: 'd' },
      { exposure: 'c', amount: '0' },
      {},
    ]);
    expect(totalOn(bank, SECOND)).toBe(1021);
    expect(await ingest(bank, SECOND, rows)).toEqual([]);
  });

  it('can be corrected, and corrected back', async () => {
    const bank = await opened();
    for (const a of [2, 3, 2]) {
      await ingest(bank, SECOND, book(SECOND, { a }));
      expect(totalOn(bank, SECOND)).toBe(a);
    }
  });

  it('holds only until the next extract when it comes late', async () => {
    const bank = await opened();
    await ingest(bank, FOURTH, book(FOURTH, { a: 1, b: 10, c: 200 }));
    await ingest(bank, SECOND, book(SECOND, { a: 2, c: 300, d: 1000 }));
    expect([DAY, SECOND, THIRD, FOURTH].map((day) => totalOn(bank, day))).toEqual([
      111, 1302, 1302, 211,
    ]);
  });

  it.each([
    [[], 'would end the whole book'],
    [[cash('a', 1, SECOND), cash('a', 2, SECOND)], '"a" is in the extract twice'],
    [[cash('a', 1, THIRD)], 'must be 2026-06-02'],
  ])('refuses %j', async (rows, cause) => {
    const bank = await opened();
    expect(() => ingest(bank, SECOND, rows)).toThrow(cause);
  });
});
