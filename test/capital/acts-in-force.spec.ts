import { given } from '@veghe/testing';
import { eventsOn, noticesOf } from './bank';

describe('acts in force', () => {
  it.each([
    ['246/2019', '2018-12-31', '2019-01-01', 'reserves.*'],
    ['16/2022', '2022-02-02', '2022-02-03', 'ownFunds.*'],
    ['275/2022', '2023-02-12', '2023-02-13', 'credit.*'],
    ['290/2024', '2025-06-30', '2025-07-01', 'classification.*'],
    ['220/2025', '2026-09-30', '2026-10-01', 'counterparty.*'],
    ['311/2025', '2026-12-31', '2027-01-01', 'operational.*'],
    ['119/2026', '2026-12-31', '2027-01-01', 'cva.*'],
    ['38/2026', '2027-06-30', '2027-07-01', 'credit.*'],
    ['76/2026', '2027-06-30', '2027-07-01', 'capital.*'],
  ])('names %s after %s', async (act, eve, day, family) => {
    const bank = await given(eventsOn(eve).book);
    expect(noticesOf(bank.on(eve))).not.toContain(`rule.later-act:${act}`);
    expect(bank.on(day).notices.find(({ subject }) => subject === act)?.figures).toContain(family);
  });

  it.each([
    ['114/2018', '2018-07-29', '2018-07-30'],
    ['111/2018', '2018-07-29', '2018-07-30'],
    ['103/2020', '2020-12-31', '2021-01-01'],
  ])('says that %s did not bind on %s', async (regulation, eve, day) => {
    const bank = await given(eventsOn(eve).book);
    expect(noticesOf(bank.on(eve))).toContain(`rule.not-in-force:${regulation}`);
    expect(noticesOf(bank.on(day))).not.toContain(`rule.not-in-force:${regulation}`);
  });
});
