import { faultsOf, gapsOf, given } from '@veghe/testing';
import { DAY, eventsOn, inMillions, m, statusOn } from './bank';

const { book, event, exposure, holding, item, party } = eventsOn(DAY);
const bank = [...book, item('capital', 200), item('at1', 30), item('t2', 30)];
const small = { stake: '0.01' };
const large = { stake: '0.5' };

describe('holdings that are not significant', () => {
  it.each([
    [20, 0],
    [20.01, 0.01],
  ])('deducts of %d m what exceeds a tenth of CET1', async (held, deducted) => {
    const { figures } = await statusOn(DAY, bank, holding('a', 'cet1', held, small));
    expect(figures).toMatchObject(
      inMillions({ 'ownFunds.cet1': 200 - deducted, 'capital.totalExposure': 1020 }),
    );
  });

  it('shares the excess among the tiers, and weighs the rest', async () => {
    const { figures } = await statusOn(
      DAY,
      bank,
      item('intangibles', 50),
      item('general-adjustments', 20),
      holding('a', 'cet1', 30, small),
      holding('b', 'at1', 20),
      holding('c', 't2', 10, { book: 'trading' }),
    );
    // The threshold is 10% × 150 = 15, so three quarters of the 60 are deducted.
    expect(figures).toMatchObject(
      inMillions({
        'ownFunds.cet1': 150 - 22.5,
        'ownFunds.at1': 30 - 15,
        'ownFunds.t2.deduction.nonSignificant': 7.5,
        'ownFunds.riskWeighted.holdings': (30 + 20) / 4,
        'ownFunds.t2.generalAdjustments': (850 + 12.5) / 100,
      }),
    );
  });

  it('weighs a high-risk issuer at 150%', async () => {
    const risky = party('a', 'corporate', { highRisk: true });
    const { figures } = await statusOn(DAY, bank, holding('a', 'cet1', 10, small), risky);
    expect(figures['ownFunds.riskWeighted.holdings']).toBe(m(15));
  });
});

describe('significant holdings and deferred tax', () => {
  it.each([
    [{ stake: '0.10' }, 30, 1015],
    [{ stake: '0.100001' }, 25, 1025],
    [{ significant: true }, 25, 1025],
  ])('judges an issuer with %j, in all its tiers', async (more, t2, exposure) => {
    const { figures } = await statusOn(
      DAY,
      bank,
      holding('a', 'cet1', 10, more),
      holding('a', 't2', 5),
    );
    expect(figures).toMatchObject(
      inMillions({ 'ownFunds.t2': t2, 'capital.totalExposure': exposure }),
    );
  });

  it('adds up the stakes in one issuer', async () => {
    const { figures } = await statusOn(
      DAY,
      bank,
      holding('a', 'cet1', 2, { stake: '0.06' }),
      holding('a', 'cet1', 2, { stake: '0.05', holding: 'second' }),
    );
    expect(figures['ownFunds.riskWeighted.thresholdItems']).toBe(m(4 * 2.5));
  });

  it.each([
    [20, 0],
    [21, 1],
  ])('spares %d m of deferred tax up to a tenth of CET1', async (amount, deducted) => {
    const { figures } = await statusOn(DAY, bank, item('deferred-tax-temporary', amount));
    expect(figures).toMatchObject(
      inMillions({ 'ownFunds.cet1': 200 - deducted, 'capital.totalExposure': 1000 + 20 * 2.5 }),
    );
  });

  it('spares both together up to 17.65% of what is left after deducting them in full', async () => {
    const { figures } = await statusOn(
      DAY,
      bank,
      item('own-at1', 35),
      item('deferred-tax-temporary', 15),
      holding('a', 'cet1', 80, large),
    );
    // Singly up to 20: 15 and 20. Left: 200 − overflow 5 − 15 − 80 = 100.
    expect(figures).toMatchObject(
      inMillions({
        'ownFunds.threshold.single': 20,
        'ownFunds.threshold.combined': 17.65,
        'ownFunds.cet1.deduction.significant': 60,
        'ownFunds.cet1.deduction.aboveCombinedThreshold': 35 - 17.65,
        'ownFunds.notDeducted.deferredTax': (17.65 * 15) / 35,
        'ownFunds.notDeducted.significant': (17.65 * 20) / 35,
        'ownFunds.cet1': 117.65,
        'ownFunds.riskWeighted.thresholdItems': 17.65 * 2.5,
      }),
    );
  });

  it('spares nothing where CET1 is negative', async () => {
    const { figures } = await statusOn(
      DAY,
      bank,
      item('current-loss', 210),
      holding('a', 'cet1', 5, large),
    );
    expect(figures).toMatchObject(
      inMillions({ 'ownFunds.cet1': -15, 'capital.totalExposure': 1000 }),
    );
  });
});

describe('the amount held', () => {
  it.each([
    [{ short: m(4) }, 6],
    [{ short: m(14) }, 0],
    [{ short: m(4), shortMaturity: '2027-06-01' }, 6],
    [{ short: m(4), shortMaturity: '2027-05-31' }, 10],
    [{ short: m(4), shortMaturity: '2026-12-01', maturity: '2026-12-01' }, 6],
    [{ short: m(4), reciprocal: true }, 10],
    [{ funding: m(5), tranche: m(50) }, 1],
    [{ funding: m(2), tranche: m(4) }, 2],
    [{ waivedUntil: DAY }, 0],
    [{ waivedUntil: '2026-05-31' }, 10],
  ])('of 10 m with %j is deducted as %d m', async (more, deducted) => {
    const held = holding('a', 'at1', 10, { significant: true, ...more });
    expect((await statusOn(DAY, bank, held)).figures['ownFunds.at1']).toBe(m(30 - deducted));
  });

  it('is exempt for five working days of underwriting, and in Tier 2 for four', async () => {
    const more = { significant: true, underwritten: '2026-06-02' };
    const held = await given(bank, holding('a', 'at1', 10, more), holding('a', 't2', 5, more));
    const totals = ['2026-06-08', '2026-06-09', '2026-06-10'].map((day) => held.on(day).figures);
    expect(totals.map((each) => each['ownFunds.total'])).toEqual([m(260), m(255), m(245)]);
    expect(totals.map((each) => each['capital.totalExposure'])).toEqual([
      m(1015),
      m(1010),
      m(1000),
    ]);
  });

  it('is converted, and is a gap without a rate', async () => {
    const held = await given(
      bank,
      holding('a', 'cet1', 1, { ...small, reciprocal: true, currency: 'EUR' }),
    );
    expect(gapsOf(held.on(DAY), 'ownFunds.cet1')).toEqual([expect.stringContaining('EUR')]);
    await held.send([event('fx-rate.published', { currency: 'EUR', rate: '20' })]);
    expect(held.on(DAY).figures['ownFunds.cet1']).toBe(m(180));
  });

  it.each([
    ['cet1', {}, 'a CET1 holding needs it'],
    ['t2', small, 'is for CET1 holdings only'],
    ['t2', { funding: '1' }, 'needs both funding and tranche'],
    ['t2', { funding: '2', tranche: '1' }, 'must not exceed tranche'],
  ])('is refused in %s with %j', (tier, more, fault) => {
    expect(holding('a', tier, 1, more).flatMap(faultsOf)).toEqual([expect.stringContaining(fault)]);
  });
});

describe('a bank that has sent no own funds', () => {
  it('has a total exposure while nothing in it depends on them', async () => {
    expect((await statusOn(DAY, book)).figures['capital.totalExposure']).toBe(m(1000));
  });

  it.each([
    ['a holding', holding('a', 'cet1', 20, small)],
    ['an asset left to own funds', [exposure('tax', 'other', 20, { ownFundsItem: true })]],
  ])('has none with %s, whose weighted part they decide', async (_name, asset) => {
    expect(gapsOf(await statusOn(DAY, book, asset), 'capital.totalExposure')).toEqual([
      expect.stringContaining('send own-funds.reported'),
    ]);
  });
});
