import { faultsOf, gapsOf, given, on } from '@veghe/testing';

const THURSDAY = '2025-06-05';
const FRIDAY = '2025-06-06';
const quote = (contributor, data, date = THURSDAY) =>
  on(date)('interbank-quote.published', { contributor, tenor: '1M', time: '10:00', ...data });
const offers = (rates, date = THURSDAY) =>
  rates.map((offer, index) => quote(`bank ${index}`, { offer }, date));
const FIVE = ['0.05', '0.06', '0.06', '0.07', '0.11']; // 35% ÷ 5

test.each([
  ['five quotes are averaged whole', FIVE, '0.070000'],
  ['so are six', [...FIVE, '0.01'], '0.060000'], // 36% ÷ 6
  ['of seven, the highest and the lowest go', [...FIVE, '0.01', '0.06'], '0.060000'], // (5 + 6 + 6 + 6 + 7)% ÷ 5
  [
    'only one of equal extremes goes',
    ['0.05', '0.05', '0.05', '0.06', '0.06', '0.09', '0.09'],
    '0.062000',
  ], // (5 + 5 + 6 + 6 + 9)% ÷ 5
  ['of eight, still one at each end', [...FIVE, '0.01', '0.02', '0.2'], '0.061667'], // 37% ÷ 6
])('%s', async (_name, rates, fixing) => {
  const { figures } = (await given(offers(rates))).on(THURSDAY);
  expect(figures).toMatchObject({
    'chibor.1M.rate': fixing,
    'chibor.1M.quotes': String(rates.length),
  });
});

test("each bank's last quote by 10:45 counts, in whatever order they arrive", async () => {
  const bank = await given(offers(FIVE), [
    quote('bank 0', { time: '10:45', offer: '0.1' }),
    quote('bank 0', { time: '10:44:59', offer: '0.3' }),
    quote('bank 1', { time: '10:45:01', offer: '0.5' }),
    quote('late', { time: '11:00', offer: '0.5' }),
  ]);
  expect(bank.on(THURSDAY).figures).toMatchObject({
    'chibor.1M.rate': '0.080000',
    'chibor.1M.quotes': '5',
  }); // 40% ÷ 5
});

test('bids fix CHIBID, and each tenor stands alone', async () => {
  const bank = await given(
    FIVE.map((offer, index) => quote(`bank ${index}`, { offer, bid: `0.0${index + 1}` })),
    [quote('bank 0', { tenor: 'ON', offer: '0.04' })],
  );
  const day = bank.on(THURSDAY);
  expect(day.figures).toMatchObject({
    'chibor.1M.rate': '0.070000',
    'chibid.1M.rate': '0.030000',
    'chibor.ON.quotes': '1',
  });
  expect(gapsOf(day, 'chibor.ON.rate')).toEqual([
    expect.stringContaining('never had enough quotes'),
  ]);
  expect(JSON.stringify(day)).not.toContain('chibor.3M');
});

test("with four quotes, or on a day off, the previous day's rate stands", async () => {
  const bank = await given(
    offers(FIVE),
    offers(['0.2', '0.2', '0.2', '0.2'], FRIDAY),
    offers(Array(5).fill('0.3'), '2025-06-07'),
    [on('2025-06-08')('day.closed')],
  );
  for (const date of [FRIDAY, '2025-06-07', '2025-06-09'])
    expect(bank.afresh(date).figures['chibor.1M.rate']).toBe('0.070000');
  expect(bank.on(FRIDAY).notices).toContainEqual(
    expect.objectContaining({ kind: 'fixing.carried', message: expect.stringContaining(THURSDAY) }),
  );

  await bank.send([quote('fifth', { offer: '0.1' }, FRIDAY)]);
  expect(bank.on('2025-06-09').figures['chibor.1M.rate']).toBe('0.180000'); // 90% ÷ 5
});

test('a quote sent again without rates is withdrawn', async () => {
  const bank = await given(offers([...FIVE, '0.5']), [quote('bank 5', { time: '10:00:00' })]);
  expect(bank.on(THURSDAY).figures['chibor.1M.rate']).toBe('0.070000');
});

test.each([
  [{ offer: '0.06255' }, 'two decimals of a percent'],
  [{ offer: '0.05', bid: '0.06' }, 'must not be above the offer'],
  [{ offer: '0.05', time: '24:00' }, 'must be a time of day'],
])('refuses %j', (data, cause) => {
  expect(faultsOf(quote('a', data))).toEqual([expect.stringContaining(cause)]);
});
