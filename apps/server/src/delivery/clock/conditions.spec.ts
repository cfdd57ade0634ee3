import { Engine } from '@veghe/engine';
import { validateEvent } from '@veghe/events';
import { Journal } from '@veghe/journal';
import { alertsOf, BANK, type Draft, on, withIds } from '@veghe/testing';
import { clockConditions } from './conditions';
import { readDeadlines } from './deadlines';

// In July 2026 Chișinău is at UTC+3, the 2nd is a Thursday, and there is no holiday.
const at = (day: number, time: string) => new Date(`2026-07-0${day}T${time}+03:00`);

const balance = (date: string) =>
  on(date)('balance.reported', { account: '1', currency: 'MDL', amount: '1' });

async function received(instant: Date, drafts: Draft[], env = {}) {
  const journal = Journal.temporary();
  await new Engine(journal, () => instant).ingest([withIds(drafts).map(validateEvent)], {
    actor: 'test',
  });
  return (now: Date) =>
    alertsOf({ alerts: clockConditions(journal.bank(BANK), readDeadlines(env), now) });
}

describe('a feed', () => {
  const noCloses = { VEGHE_CLOSE_DUE: 'off' };

  test('is silent after 30 hours, and one that never sent is not watched', async () => {
    const standing = await received(at(1, '09:00'), [balance('2026-07-01')], noCloses);
    expect(standing(at(2, '15:00'))).toEqual([]);
    expect(standing(at(2, '15:01'))).toEqual(['feed.silent:balances']);
  });

  test('is not due at the weekend: 6 hours of Friday and 24 of Monday make 30', async () => {
    const standing = await received(at(3, '18:00'), [balance('2026-07-03')], noCloses);
    expect(standing(at(6, '23:59'))).toEqual([]);
    expect(standing(at(7, '00:01'))).toEqual(['feed.silent:balances']);
  });

  test('is due on a Saturday that the bank works', async () => {
    const saturday = on('2026-07-03')('calendar.amended', { day: '2026-07-04', working: true });
    const standing = await received(at(3, '09:00'), [balance('2026-07-03'), saturday], noCloses);
    expect(standing(at(4, '15:01'))).toEqual(['feed.silent:balances']);
  });
});

describe('a working day', () => {
  const noFeeds = { VEGHE_BALANCES_SILENCE_HOURS: 'off' };

  test('is due at noon on the next one', async () => {
    const drafts = [balance('2026-07-02'), on('2026-07-02')('day.closed')];
    const standing = await received(at(2, '18:00'), drafts, noFeeds);
    expect(standing(at(6, '11:59'))).toEqual([]);
    expect(standing(at(6, '12:00'))).toEqual(['day.unclosed:close']);
  });

  test('of loaded history is due on the working day after the loading', async () => {
    const standing = await received(at(1, '15:00'), [balance('2026-06-22')], noFeeds);
    expect(standing(at(1, '23:00'))).toEqual([]);
    expect(standing(at(2, '12:00'))).toEqual(['day.unclosed:close']);
  });
});
