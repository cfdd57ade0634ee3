import { alertsOf, gapsOf, given, on } from '@veghe/testing';
import { balance, officialRates, reserveAccounts, reservesOf } from './bank';

const START = '2025-05-16';
const DAY = '2025-06-16';
const ratios = on(START)('policy.set', { reserveRatioMdl: '0.2', reserveRatioFx: '0.3' });
const ledger = [
  ...reserveAccounts(START),
  ...officialRates(START, { USD: '18', EUR: '20', CHF: '22' }),
  balance(START, 'deposits', 1000),
  balance(START, 'loro', 200),
];
const gapAlerts = (day) => alertsOf(day).filter((alert) => alert.startsWith('data.gap'));
const blockedBases = (day) =>
  ['MDL', 'USD', 'EUR'].filter((currency) => gapsOf(day, `reserves.${currency}.base`).length > 0);

test.each([
  [{}, 0, [], []],
  [{}, 100, ['MDL', 'USD', 'EUR'], ['convertibleCurrencies']],
  [{ otherConvertibleInto: 'EUR' }, 100, ['MDL', 'EUR'], ['convertibleCurrencies']],
  [{ convertibleCurrencies: ['CHF'] }, 100, ['USD', 'EUR'], ['otherConvertibleInto']],
  [{ convertibleCurrencies: [] }, 100, [], []],
  [{ convertibleCurrencies: ['CHF'], otherConvertibleInto: 'USD' }, 100, [], []],
])('settings %j with %d CHF block the bases %j', async (settings, francs, bases, lacking) => {
  const bank = await given(ledger, [
    ratios,
    on(START)('bank.configured', settings),
    balance(START, 'deposits', francs, 'CHF'),
    balance(START, 'deposits', 50, 'USD'),
    balance(START, 'interbank', 50, 'CHF'),
  ]);
  const day = bank.on(DAY);
  expect(blockedBases(day)).toEqual(bases);
  expect(gapAlerts(day)).toEqual(lacking.map((name) => `data.gap:setting:${name}`));
});

test('a ledger that began inside the observance period has no requirement yet, and alerts nobody', async () => {
  const bank = await given(reserveAccounts(START), [
    balance('2025-05-17', 'deposits', 1000),
    balance('2025-05-17', 'loro', 200),
  ]);
  const day = bank.on(DAY);
  expect(gapsOf(day, 'reserves.MDL.required')).toContainEqual(
    expect.stringContaining('The ledger begins on 2025-05-17'),
  );
  expect(reservesOf(day, 'MDL').nextBase).toBe('1000.00');
  expect(alertsOf(day)).toEqual([]);
});

test('a ratio is missed only where there is a base, and must be dated by the first day', async () => {
  const bank = await given(ledger, [on('2025-06-17')('policy.set', { reserveRatioMdl: '0.2' })]);
  const day = bank.on('2025-06-17');
  expect(gapsOf(day, 'reserves.MDL.required')).toEqual([
    expect.stringContaining('reserveRatioMdl, dated 2025-06-16 or earlier'),
  ]);
  expect(reservesOf(day, 'USD').required).toBe('0.00');
  expect(gapAlerts(day)).toEqual(['data.gap:policy:reserveRatioMdl']);
});

test('a missing base rate blocks a fine only where there is a deficit', async () => {
  const bank = await given(ledger, [ratios]);
  expect(reservesOf(bank.on('2025-07-15'), 'MDL').fine).toBe('0.00');
  await bank.send([balance(DAY, 'loro', 100)]);
  const day = bank.on('2025-07-15');
  expect(reservesOf(day, 'MDL').deficit).toBe('100.00');
  expect(gapsOf(day, 'reserves.MDL.fine')).toEqual([expect.stringContaining('No base rate')]);
  expect(gapAlerts(day)).toEqual(['data.gap:policy:baseRate']);
});

test('with no Loro account the requirement stands, and what is held is unknown', async () => {
  const deposits = on(START)('account.defined', {
    account: 'deposits',
    side: 'liability',
    reserve: 'base',
  });
  const day = (await given([deposits, ratios, balance(START, 'deposits', 1000)])).on('2025-07-15');
  expect(reservesOf(day, 'MDL').required).toBe('200.00');
  for (const name of ['held', 'averageHeld', 'deficit', 'fine']) {
    expect(gapsOf(day, `reserves.MDL.${name}`)).toContainEqual(
      expect.stringContaining('the role "loro"'),
    );
  }
  expect(reservesOf(day, 'USD').deficit).toBe('0.00');
  expect(gapAlerts(day).filter((alert) => alert.includes('role'))).toEqual(['data.gap:role:loro']);
});

test('a rate that came too late names the day that still lacks it', async () => {
  const bank = await given(ledger, [
    ratios,
    on(START)('bank.configured', { convertibleCurrencies: [] }),
    balance('2025-06-02', 'deposits', 310, 'RON'),
    ...officialRates('2025-06-05', { RON: '4' }),
  ]);
  expect(gapsOf(bank.on(DAY), 'reserves.MDL.base')).toEqual([
    expect.stringMatching(/^For 2025-06-02: No official rate for RON/),
  ]);
  await bank.send(officialRates('2025-06-02', { RON: '4' }));
  expect(reservesOf(bank.on(DAY), 'MDL').base).toBe('1560.00'); // 1,000 + 310 × 4 × 14 ÷ 31
});

test('a balance on an undefined account blocks only the base of its currency', async () => {
  const bank = await given(ledger, [ratios, balance(START, '9999', 5, 'EUR')]);
  expect(blockedBases(bank.on(DAY))).toEqual(['EUR']);
});

test('of many undefined accounts, a mean names the first 20', async () => {
  const accounts = Array.from({ length: 30 }, (_, index) => balance(START, `9${index + 10}`, 1));
  const gaps = gapsOf((await given(ledger, accounts)).on('2025-05-17'), 'reserves.MDL.nextBase');
  expect(gaps).toHaveLength(20);
  expect(gaps.at(-1)).toContain('"929"');
});

test('not knowing what was held before the 20th does not block the fine', async () => {
  const bank = await given(ledger, [
    ratios,
    on(START)('policy.set', { baseRate: '0.073' }),
    balance(START, 'deposits', 10_000, 'USD'),
    balance('2025-06-17', 'nostro', 2000, 'USD'),
    on('2025-06-19')('account.defined', { account: 'nostro', side: 'asset', role: 'fx-reserve' }),
  ]);
  expect(reservesOf(bank.on('2025-06-18'), 'USD')).not.toHaveProperty('deficit');
  // (30% × 10,000 − 2,000) × 0.22% × the closes of the 20th and 21st × 18
  expect(reservesOf(bank.on('2025-06-21'), 'USD').fine).toBe('79.20');
});

test('a base that a contra account makes negative requires nothing, and earns nothing', async () => {
  const bank = await given(ledger, [ratios, balance(START, 'deposits', -1000, 'EUR')]);
  expect(reservesOf(bank.on(DAY), 'EUR')).toMatchObject({
    base: '-1000.00',
    required: '0.00',
    remunerated: '0.00',
  });
});
