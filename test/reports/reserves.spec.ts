import { closing, loro, on, smallBank } from '@veghe/testing';
import { closedOn, expectToAddUp, reportOf, tableOf } from './reading';

const deposits = (date, amount, currency = 'MDL') =>
  on(date)('balance.reported', { account: '2224', currency, amount });
const since = (date) => smallBank().map((draft) => ({ ...draft, date }));

describe('under 355/2017', () => {
  // 14 days at 1,000 million and 14 at 1,200 average 1,100, of which 18% is 198.
  const events = [
    ...smallBank(),
    deposits('2026-03-02', '1200000000'),
    deposits('2026-02-16', '1000000', 'EUR'),
    on('2026-02-16')('policy.set', { remunerationRateMdl: '0.0365' }),
    loro('2026-03-16', '198000000'),
  ];

  test('lists each day of the observance period, and the requirement that follows', async () => {
    const report = reportOf(await closedOn('2026-04-15', events), 'reserves-mdl');
    const days = tableOf(report, 'Funds attracted, MDL: 2026-02-16 – 2026-03-15');
    expect(days).toHaveLength(28 + 2);
    expect(days.slice(13, 15)).toEqual([
      ['2026-03-01', '1000000000.00', '0.00', '1000000000.00', '0.00', '1'],
      ['2026-03-02', '1200000000.00', '0.00', '1200000000.00', '0.00', '1'],
    ]);
    expect(days.slice(-2).map((row) => [row[0], row[3]])).toEqual([
      ['Sum of the days', '30800000000.00'],
      ['Average (÷ 28)', '1100000000.00'],
    ]);
    expect(tableOf(report, 'Requirement')).toContainEqual(['Required reserve', '198000000.00']);
    expect(tableOf(report, 'Reserves held, MDL')).toHaveLength(31);
    // (198 − 5% of 1,100) million × 3.65% ÷ 365 × 15 days of April
    expect(tableOf(report, 'Remuneration')).toContainEqual([
      'Interest, month to date',
      '214500.00',
    ]);
    expect(report).toMatchObject({ warnings: [], subtitle: expect.stringContaining('item 40(1)') });
    expect(report.sources).toHaveLength(28 + 31);
    expectToAddUp(report);
  });

  test('judges USD and EUR on each day, and says that the period is unfinished', async () => {
    const report = reportOf(await closedOn('2026-03-20', events), 'reserves-fx');
    const days = tableOf(report, 'Reserves held, EUR').map((row) => [row[0], row[4], row[5]]);
    // Nothing of 26% of 1 million is held. The fine is 260,000 × (5% ÷ 365 + 0.2%), from the 20th.
    expect(days.slice(-2)).toEqual([
      ['2026-03-19', '260000.00', '0.00'],
      ['2026-03-20', '260000.00', '555.62'],
    ]);
    expect(report.warnings).toEqual([
      expect.stringContaining('the end of 2026-03-16 – 2026-04-15'),
    ]);
  });

  test('shows the days before the first balance as gaps, and their sum too', async () => {
    const report = reportOf(await closedOn('2026-03-16', since('2026-03-15')), 'reserves-mdl');
    const totals = tableOf(report, 'Funds attracted').map((row) => row[3]);
    expect(totals.slice(-4)).toEqual(['gap', '1000000000.00', 'gap', 'gap']);
    expect(report.gaps).toContainEqual(expect.stringContaining('have no snapshot'));
  });

  test('warns before a restatement, and gives the first revision again after it', async () => {
    const bank = await closedOn('2026-03-16', smallBank());
    const first = reportOf(bank, 'reserves-mdl');
    await bank.send([deposits('2026-03-15', '1028000000')]);
    expect(reportOf(bank, 'reserves-mdl').warnings[0]).toContain(
      'await restatement (2026-03-15 – 2026-03-16)',
    );
    expect(reportOf(bank, 'summary', { date: '2026-03-14' }).warnings).toEqual([]);

    await bank.send([closing('2026-03-16')]);
    const second = reportOf(bank, 'reserves-mdl');
    // 28 million more on one day of 28
    expect(tableOf(second, 'Requirement')[0]).toEqual(['Calculation base', '1001000000.00']);
    expect(second.sources.slice(-3).map(({ revision }) => revision)).toEqual([1, 2, 2]);
    const again = reportOf(bank, 'reserves-mdl', { revision: 1 });
    expect(again).toEqual({
      ...first,
      warnings: [expect.stringContaining('later revision'), ...first.warnings],
    });
  });
});

describe('under earlier regulations', () => {
  test('follows the periods and the item of 85/2004', async () => {
    const bank = await closedOn('2016-03-08', since('2016-02-08'));
    expect(reportOf(bank, 'reserves-fx').subtitle).toBe(
      'Regulation 85/2004, item 27(b). Observance: 2016-02-08 – 2016-03-07. Maintenance: 2016-03-08 – 2016-04-07.',
    );
    expect(tableOf(reportOf(bank, 'reserves-mdl'), 'Funds attracted')).toHaveLength(29 + 2);
  });

  test('judges a blocked account on each day', async () => {
    const blocked = [
      on('2016-02-08')('bank.configured', { blockedReserveAccount: 'deficits' }),
      on('2016-02-08')('account.defined', {
        account: '1231',
        side: 'asset',
        role: 'blocked-reserve',
      }),
    ];
    const report = reportOf(
      await closedOn('2016-03-08', since('2016-02-08'), blocked),
      'reserves-mdl',
    );
    // Required, held, excess and deficit
    expect(tableOf(report, 'Reserves held, MDL')[0].slice(1, 5)).toEqual([
      '180000000.00',
      '800000000.00',
      '620000000.00',
      '0.00',
    ]);
  });

  test('has no next base in the week of 2018 that belongs to none', async () => {
    const bank = await closedOn('2018-02-16', since('2018-02-08'));
    const sections = (date) =>
      reportOf(bank, 'reserves-mdl', { date }).sections.map(({ name }) => name);
    expect(sections('2018-02-15')).not.toContain('Next base');
    expect(sections('2018-02-16')).toContain('Next base');
  });

  test('refuses a day under 5/08, which the summary shows', async () => {
    const bank = await closedOn('2003-03-10', since('2003-03-01'));
    expect(() => reportOf(bank, 'reserves-mdl')).toThrow('are under 5/08');
    expect(tableOf(reportOf(bank, 'summary'), 'Required reserves')).toContainEqual([
      "Held at the day's close",
      '180000000.00',
      'none',
      'none',
    ]);
  });
});
