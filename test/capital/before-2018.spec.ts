import { alertsOf, gapsOf, given } from '@veghe/testing';
import { eventsOn, inMillions, m, noticesOf, statusOn } from './bank';

const breaches = (status) => alertsOf(status).filter((each) => each.startsWith('capital.'));

/** A building of 850 m, at the bank's own weight of 100%. */
function oldBank(date: string) {
  const events = eventsOn(date);
  return {
    ...events,
    bank: [...events.book, events.event('asset-weight.defined', { weight: '1' })],
  };
}

describe('capital under 269/2001', () => {
  const OLD = '2016-03-01';
  const { bank, event, exposure, holding, item, party } = oldBank(OLD);

  it('builds Tier 1 without the filters and thresholds of 2018', async () => {
    const { figures } = await statusOn(OLD, bank, [
      item('capital', 200),
      item('at1', 10),
      item('share-premium', 5),
      item('retained-earnings', 30),
      item('interim-profit', 8),
      item('other-reserves', 4),
      item('other-comprehensive-income', 99),
      item('deferred-tax-assets', 99),
      item('current-loss', 1),
      item('own-cet1', 2),
      item('intangibles', 6),
      item('general-adjustments', 99),
      ...holding('licensed', 'cet1', 7, { stake: '0.01' }),
      ...holding('foreign', 'cet1', 99, { stake: '0.01' }),
      party('foreign', 'bank', { country: 'RO' }),
    ]);
    const tier1 = 200 + 10 + 5 + 30 + 8 + 4 - 1 - 2 - 6;
    expect(figures).toMatchObject(
      inMillions({ 'ownFunds.tier1': tier1, 'ownFunds.total': tier1 - 7 }),
    );
    expect(figures['ownFunds.cet1']).toBeUndefined();
  });

  it.each([
    ['2021-03-01', 50],
    ['2021-02-28', 40],
    ['2019-03-01', 30],
    ['2018-03-01', 20],
    ['2017-03-01', 10],
    ['2017-02-28', 0],
  ])('amortises 50 m due on %s in yearly fifths', async (maturity, counted) => {
    const { figures } = await statusOn(
      OLD,
      bank,
      item('capital', 200),
      item('t2', 50, { maturity }),
    );
    expect(figures['ownFunds.t2']).toBe(m(counted));
  });

  it.each([
    [99, 0, 99],
    [101, 0, 100],
    [101, 99, 199],
    [101, 101, 200],
  ])('caps term debt of %d m and revaluation of %d m', async (debt, revaluation, t2) => {
    const { figures } = await statusOn(OLD, bank, [
      item('capital', 200),
      item('t2', debt, { maturity: '2030-01-01' }),
      item('securities-revaluation', revaluation),
    ]);
    expect(figures['ownFunds.t2']).toBe(m(t2));
  });

  it('counts preferred shares with a term as term debt, not as Tier 1', async () => {
    const shares = [item('at1', 50, { maturity: '2019-06-01' }), item('at1-premium', 4)];
    const { figures } = await statusOn(OLD, bank, item('capital', 200), shares);
    // Items 4.1(b), 5.2 and 5.4(f): three whole years are left.
    expect(figures).toMatchObject(
      inMillions({ 'ownFunds.tier1': 200, 'ownFunds.t2': 50 * 0.6 + 4 }),
    );
  });

  it('asks once for a table of weights that was never sent', async () => {
    const status = await statusOn(OLD, eventsOn(OLD).book, exposure('till', 'cash', 5));
    expect(gapsOf(status, 'capital.totalExposure')).toEqual([
      expect.stringContaining('none has been sent'),
    ]);
  });

  it('weighs each exposure by the closest row, and follows changes', async () => {
    const weight = (value: string, traits: object) =>
      event('asset-weight.defined', { weight: value, ...traits });
    const home = { counterparty: 'person', property: { kind: 'residential', value: m(500) } };
    const weighed = await given(bank, [
      weight('0.2', { counterpartyKind: 'bank' }),
      weight('0.5', { kind: 'loan', property: 'residential' }),
      weight('0.1', { kind: 'placement' }),
      event('conversion-factor.defined', { offBalance: 'medium', factor: '0.5' }),
      party('person', 'individual'),
      exposure('home', 'loan', 110, { ...home, allowance: m(10) }),
      exposure('nostro', 'placement', 100, { counterparty: 'peer' }),
      exposure('line', 'commitment', 40, { counterparty: 'person', offBalance: 'medium' }),
    ]);
    expect(gapsOf(weighed.on(OLD), 'capital.totalExposure')).toEqual([
      expect.stringContaining('"peer"'),
    ]);
    for (const [change, expected] of [
      [party('peer'), 850 + 50 + 20 + 20],
      [exposure('home', 'loan', 0, home), 850 + 20 + 20],
      [party('peer', 'corporate'), 850 + 10 + 20],
      [weight('0', { exposure: 'building' }), 10 + 20],
      [weight('0', { kind: 'placement', withdrawn: true }), 100 + 20],
    ] as const) {
      await weighed.send([change]);
      expect(weighed.on(OLD).figures['capital.totalExposure']).toBe(m(expected));
      expect(weighed.on(OLD)).toEqual(weighed.afresh(OLD));
    }
  });

  it('guesses no weight and no conversion factor', async () => {
    const line = exposure('line', 'commitment', 1, { offBalance: 'low' });
    const gaps = gapsOf(
      await statusOn(OLD, eventsOn(OLD).book, line),
      'capital.totalExposure',
    ).join();
    expect(gaps).toContain('send asset-weight.defined');
    expect(gaps).toContain('send conversion-factor.defined');
  });
});

describe('the steps of 269/2001', () => {
  it.each([
    ['2004-06-29', '2004-06-30', 32, 40],
    ['2005-06-29', '2005-06-30', 40, 45],
    ['2005-12-30', '2005-12-31', 45, 50],
    ['2008-06-19', '2008-06-20', 50, 100],
    ['2011-12-30', '2011-12-31', 100, 150],
    ['2012-12-30', '2012-12-31', 150, 200],
  ])('raises the minimum capital after %s', async (eve, day, before, after) => {
    const { ledger, item } = eventsOn(eve);
    const bank = await given(ledger, item('capital', before));
    expect(breaches(bank.on(eve))).toEqual([]);
    expect(bank.on(eve).figures['ownFunds.tier1.floor']).toBe(m(before));
    expect(breaches(bank.on(day))).toEqual(['capital.breach:minimum-capital']);
    expect(bank.on(day).figures['ownFunds.tier1.floor']).toBe(m(after));
  });

  it('needs share capital of 100 m from the end of 2010', async () => {
    const { ledger, item } = eventsOn('2010-12-30');
    const bank = await given(ledger, item('capital', 99), item('retained-earnings', 50));
    expect(breaches(bank.on('2010-12-30'))).toEqual([]);
    expect(breaches(bank.on('2010-12-31'))).toEqual(['capital.breach:share-capital']);
  });

  it('raises the ratio from 12% to 16% on 30 June 2012', async () => {
    const { bank, exposure, item } = oldBank('2012-06-29');
    const old = await given(bank, exposure('land', 'fixed-asset', 400), item('capital', 150));
    expect(old.on('2012-06-29').figures['capital.surplus']).toBe(m(0));
    expect(breaches(old.on('2012-06-29'))).toEqual([]);
    expect(old.on('2012-06-30').figures['capital.surplus']).toBe(m(150 - 200));
    expect(breaches(old.on('2012-06-30'))).toEqual(['capital.breach:total']);
  });
});

describe('the change of 30 July 2018', () => {
  const { bank, event, exposure, holding, item, party } = oldBank('2018-07-29');
  const history = [
    ...bank,
    party('firm', 'corporate'),
    exposure('loan', 'loan', 400, { counterparty: 'firm', allowance: m(5) }),
    item('capital', 200),
    item('interim-profit', 23),
    item('intangibles', 10),
    item('general-adjustments', 20),
    item('t2', 36.52, { maturity: '2021-01-15' }),
    ...holding('peer', 'cet1', 10, { stake: '0.02' }),
  ];
  // The loan is standard: 2% of 400 is 8, so 3 are not reserved. Two whole years are left of the debt.
  const under269 = inMillions({
    'ownFunds.tier1': 200 + 23 - 10 - 3,
    'ownFunds.t2': 36.52 * 0.4,
    'ownFunds.total': 210 + 14.608 - 10,
    'capital.totalExposure': 850 + 395,
    'capital.requirement': 1245 * 0.16,
  });

  it('judges one bank by each regulation on its own side', async () => {
    const across = await given(history, eventsOn('2018-07-30').event('day.closed'));
    expect(across.on('2018-07-29').figures).toMatchObject(under269);
    expect(across.on('2018-07-29').figures['operational.requirement']).toBeUndefined();
    // The profit needs approval, the holding is under its threshold, and 900 of 1,827 days are left.
    const credit = 850 + (400 - 5 - 3) + 10;
    const t2 = (36.52 * 900) / 1827 + credit / 100;
    expect(across.on('2018-07-30').figures).toMatchObject(
      inMillions({
        'ownFunds.cet1': 200 - 10 - 3,
        'ownFunds.t2': t2,
        'capital.totalExposure': credit + 150,
        'capital.surplus': 187 + t2 - 140.2,
      }),
    );
  });

  it('lets a setting force either regulation, and says so', async () => {
    const forced = (capitalRegime: string) => event('bank.configured', { capitalRegime });
    const late = await statusOn('2018-07-30', history, forced('269/2001'));
    expect(late.figures).toMatchObject(under269);
    expect(noticesOf(late)).toContain('rule.forced-regime:269/2001');
    const early = await statusOn('2018-07-29', history, forced('109/2018'));
    expect(early.figures['ownFunds.cet1']).toBe(m(187));
    expect(noticesOf(early)).toContain('rule.forced-regime:109/2018');
  });

  it('notes the year of adjustment beside a breach', async () => {
    const { book, item: weak } = eventsOn('2019-07-30');
    const short = await given(book, weak('capital', 90));
    expect(noticesOf(short.on('2019-07-30'))).toContain('rule.transition:109/2018');
    expect(noticesOf(short.on('2019-07-31'))).not.toContain('rule.transition:109/2018');
  });
});
