import { alertsOf, given, on, type TestBank } from '@veghe/testing';
import { balance, reserveAccounts } from '../reserves/bank';
import { eventsOn, inMillions, m } from './bank';

const START = '2018-01-08';
const { book, event, item } = eventsOn(START);

describe('one bank across both changes of 2018', () => {
  let bank: TestBank;
  beforeAll(async () => {
    bank = await given(book, reserveAccounts(START), [
      event('policy.set', { reserveRatioMdl: '0.4', baseRate: '0.073' }),
      event('asset-weight.defined', { weight: '1' }),
      item('capital', 130),
      balance(START, 'deposits', m(500)),
      balance(START, 'loro', m(190)),
      balance('2018-02-16', 'deposits', m(450)),
      balance('2018-07-16', 'loro', m(175)),
      on('2018-08-15')('day.closed'),
    ]);
  });

  // A base rate of 7.3% makes a day's fine 0.22% of the deficit. The only asset weighs 850 m, and
  // from 30 July operational risk adds 10 × 15% × 100 m.
  const under269 = { 'capital.totalExposure': 850, 'capital.surplus': 130 - 0.16 * 850 };
  const under109 = { 'capital.totalExposure': 1000, 'capital.surplus': 130 - 0.1 * 1000 };
  const oldBreaches = ['capital.breach:minimum-capital', 'capital.breach:total'];

  it.each([
    {
      day: '2018-03-15',
      figures: { ...under269, 'reserves.MDL.required': 200, 'reserves.MDL.fine': 10 * 0.0022 * 36 },
      alerts: [...oldBreaches, 'reserve.deficit:MDL'],
    },
    {
      day: '2018-03-16',
      figures: { ...under269, 'reserves.MDL.required': 180 },
      alerts: oldBreaches,
    },
    {
      day: '2018-07-29',
      figures: { ...under269, 'reserves.MDL.projectedAverage': 175 },
      alerts: [...oldBreaches, 'reserve.at-risk:MDL'],
    },
    {
      day: '2018-07-30',
      figures: { ...under109, 'reserves.MDL.projectedAverage': 175 },
      alerts: ['reserve.at-risk:MDL'],
    },
    {
      day: '2018-08-15',
      figures: { ...under109, 'reserves.MDL.fine': 5 * 0.0022 * 31 },
      alerts: ['reserve.deficit:MDL'],
    },
  ])('judges $day by the rules of that day', ({ day, figures, alerts }) => {
    const status = bank.on(day);
    expect(status.figures).toMatchObject(inMillions(figures));
    expect(alertsOf(status).filter((each) => /^(capital|reserve)\./.test(each))).toEqual(alerts);
    expect(bank.afresh(day)).toEqual(status);
  });
});
