import { alertsOf, gapsOf } from '@veghe/testing';
import { DAY, eventsOn, inMillions, m, statusOn } from './bank';

const { book, event, item } = eventsOn(DAY);
const tiers = (cet1: number, at1: number, t2: number, at1Terms = {}) => [
  ...book,
  item('capital', cet1),
  item('at1', at1, at1Terms),
  item('t2', t2),
];
const capitalAlerts = (status, kind = 'capital.') =>
  alertsOf(status).filter((each) => each.startsWith(kind));
const CENT = 0.00000001;

/** Buffers of 4% in all. */
const policy = (more = {}) =>
  event('policy.set', {
    conservationBuffer: '0.025',
    countercyclicalBuffer: '0.005',
    systemicRiskBuffer: '0.01',
    systemicInstitutionBuffer: '0',
    supervisoryAddOn: '0',
    ...more,
  });

describe('the minima, on an exposure of 1,000 m', () => {
  it('gives each ratio, requirement and surplus', async () => {
    expect((await statusOn(DAY, tiers(120, 10, 25))).figures).toMatchObject({
      'capital.ratio.cet1': '0.120000',
      'capital.ratio.tier1': '0.130000',
      'capital.ratio.total': '0.155000',
      ...inMillions({
        'capital.exposure.credit': 850,
        'capital.exposure.operational': 150,
        'capital.requirement': 100,
        'capital.surplus': 55,
        'capital.surplus.cet1': 120 - 55,
        'capital.surplus.tier1': 130 - 75,
      }),
    });
  });

  it.each([
    [55, 20, 25, []],
    [55 - CENT, 21, 25, ['cet1']],
    [55, 20 - CENT, 26, ['tier1']],
    [55, 20, 25 - CENT, ['initial-capital', 'total']],
  ])('judges tiers of %d, %d and %d m to the ban', async (cet1, at1, t2, breaches) => {
    const status = await statusOn(DAY, tiers(cet1, at1, t2));
    expect(capitalAlerts(status, 'capital.breach')).toEqual(
      breaches.map((each) => `capital.breach:${each}`),
    );
  });

  it('judges the floor of own funds without any exposure', async () => {
    const status = await statusOn(DAY, eventsOn(DAY).ledger, item('capital', 99));
    expect(capitalAlerts(status)).toEqual(['capital.breach:initial-capital']);
  });
});

describe('buffers and the add-on', () => {
  it('has no default, and names what to send', async () => {
    const status = await statusOn(DAY, tiers(101, 0, 0));
    expect(capitalAlerts(status)).toEqual([]);
    expect(gapsOf(status, 'capital.buffer.surplus')).toEqual([
      expect.stringContaining('conservationBuffer'),
    ]);
  });

  it('judges the rates that are set while others are not', async () => {
    const status = await statusOn(
      DAY,
      tiers(124, 0, 0),
      event('policy.set', { conservationBuffer: '0.025' }),
    );
    expect(capitalAlerts(status)).toEqual(['capital.buffer:total']);
    expect(status.figures['capital.buffer.combined']).toBeUndefined();
  });

  it.each([
    [140, []],
    [140 - CENT, ['capital.buffer:total']],
  ])('needs CET1 of %d m to cover the missing tiers first', async (cet1, alerts) => {
    const status = await statusOn(DAY, tiers(cet1, 0, 0), policy());
    expect(capitalAlerts(status)).toEqual(alerts);
    expect(status.figures['capital.buffer.surplus']).toBe(m(cet1 - 140));
    expect('capital.distribution.factor' in status.figures).toBe(alerts.length > 0);
  });

  it.each([
    [-1, 0],
    [10, 0],
    [10 + CENT, 0.2],
    [20, 0.2],
    [20 + CENT, 0.4],
    [30, 0.4],
    [30 + CENT, 0.6],
  ])('with %d m left for a buffer of 40 m lets %d of the profit go', async (left, factor) => {
    const profit = item('interim-profit', 60, { charges: m(10) });
    const { figures } = await statusOn(DAY, tiers(100 + left, 0, 0), policy(), profit);
    expect(figures['capital.distribution.limit']).toBe(m(50 * factor));
  });

  it('stacks the add-on under the buffers', async () => {
    const addOn = {
      supervisoryAddOn: '0.04',
      supervisoryAddOnTier1: '0.03',
      supervisoryAddOnCet1: '0.022',
    };
    const status = await statusOn(DAY, tiers(76, 40, 70), policy(addOn));
    expect(status.figures).toMatchObject({
      'capital.overall.cet1': '0.117000',
      'capital.overall.tier1': '0.145000',
      'capital.overall.total': '0.180000',
      'capital.buffer.available': m(76 - 55 - 22),
      'capital.requirement': m(100),
    });
    expect(capitalAlerts(status)).toEqual([
      'capital.breach:cet1',
      'capital.buffer:cet1',
      'capital.buffer:tier1',
    ]);
  });

  it.each([
    [150, []],
    [150 - CENT, ['capital.warning:total']],
    [139, ['capital.buffer:total']],
  ])("keeps the bank's own margin of one point with %d m", async (cet1, alerts) => {
    const margin = event('bank.configured', { capitalWarningMargin: '0.01' });
    expect(capitalAlerts(await statusOn(DAY, tiers(cet1, 0, 0), policy(), margin))).toEqual(alerts);
  });
});

describe('the AT1 trigger', () => {
  it.each([
    [65, 20, {}, undefined],
    [64, 20, {}, m(1)],
    [40, 20, {}, m(20)],
    [70, 20, { trigger: '0.07' }, undefined],
    [69, 20, { trigger: '0.07' }, m(0)],
    [64, 0, {}, undefined],
  ])('with CET1 of %d m and AT1 of %d m %j', async (cet1, at1, terms, writeDown) => {
    const status = await statusOn(DAY, tiers(cet1, at1, 50, terms));
    expect(status.figures['capital.at1WriteDown']).toBe(writeDown);
    expect(capitalAlerts(status, 'capital.trigger')).toHaveLength(writeDown ? 1 : 0);
  });
});
