import { gapsOf, given } from '@veghe/testing';
import { DAY, eventsOn, inMillions, m, noticesOf, statusOn } from './bank';

const { book, event, item, party } = eventsOn(DAY);
const bank = [...book, item('capital', 200), party('broker', 'corporate')];

describe('late settlement', () => {
  const late = (more = {}) =>
    event('settlement.reported', {
      settlement: 's',
      direction: 'buy',
      currency: 'MDL',
      agreedValue: m(10),
      marketValue: m(11),
      due: '2026-06-05',
      ...more,
    });

  // Due on a Friday, with no holiday until 27 August.
  it.each([
    [4, '2026-06-11', 0],
    [5, '2026-06-12', 0.08],
    [15, '2026-06-28', 0.08],
    [16, '2026-06-29', 0.5],
    [30, '2026-07-17', 0.5],
    [31, '2026-07-20', 0.75],
    [45, '2026-08-07', 0.75],
    [46, '2026-08-10', 1],
  ])('charges a loss of 1 m after %d working days', async (_days, date, charge) => {
    expect((await statusOn(date, bank, late())).figures).toMatchObject(
      inMillions({ 'settlement.requirement': charge, 'capital.totalExposure': 1000 + 10 * charge }),
    );
  });

  it.each([
    [{ direction: 'sell' }, 0],
    [{ direction: 'sell', marketValue: m(7) }, 3],
    [{ marketValue: m(7) }, 0],
  ])('charges only an adverse difference: %j', async (more, charge) => {
    const { figures } = await statusOn('2026-08-10', bank, late(more));
    expect(figures['settlement.requirement']).toBe(m(charge));
  });

  it('shows that its first factor is unconfirmed, and ends on settlement', async () => {
    const pending = await given(bank, late());
    expect(noticesOf(pending.on('2026-06-12'))).toContain(
      'rule.unconfirmed:115/2018, late settlement',
    );
    await pending.send([late({ settled: true })]);
    expect(pending.on('2026-06-12').figures['capital.totalExposure']).toBe(m(1000));
  });
});

describe('a free delivery of 2 m', () => {
  const free = (more = {}) =>
    event('free-delivery.reported', {
      delivery: 'd',
      counterparty: 'broker',
      currency: 'MDL',
      amount: m(2),
      delivered: '2026-06-03',
      due: '2026-06-05',
      ...more,
    });

  it.each([
    ['2026-06-02', {}, 0],
    ['2026-06-03', {}, 2],
    ['2026-06-03', { crossBorder: true }, 0],
    ['2026-06-04', { crossBorder: true }, 2],
    ['2026-06-11', {}, 2],
    ['2026-06-12', {}, 20],
  ])('weighs on %s with %j: %d m', async (date, more, weighted) => {
    const { figures } = await statusOn(date, bank, free(more));
    expect(figures['capital.totalExposure']).toBe(m(1000 + weighted));
  });

  it('is deducted instead of weighted, once overdue, where the bank chooses so', async () => {
    const deducting = await given(
      bank,
      free(),
      event('bank.configured', { deductFreeDeliveries: true }),
    );
    expect(deducting.on('2026-06-11').figures).toMatchObject(
      inMillions({ 'ownFunds.cet1': 200, 'capital.totalExposure': 1002 }),
    );
    expect(deducting.on('2026-06-12').figures).toMatchObject(
      inMillions({ 'ownFunds.cet1': 198, 'capital.totalExposure': 1000 }),
    );
  });

  it('is a gap with an unknown counterparty', async () => {
    const status = await statusOn('2026-06-03', bank, free({ counterparty: 'nobody' }));
    expect(gapsOf(status, 'capital.totalExposure')).toEqual([expect.stringContaining('"nobody"')]);
  });
});
