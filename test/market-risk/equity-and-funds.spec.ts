import { gapsOf, on } from '@veghe/testing';
import {
  balance,
  bond,
  buy,
  desk,
  figuresOf,
  instrument,
  share,
  TODAY,
  trade,
  under,
} from './desk';

const future = (id, quantity, terms = {}) =>
  trade(`future ${id}`, 'equity-future', {
    instrument: id,
    quantity,
    price: '100',
    delivery: '2026-09-18',
    ...terms,
  });
const equity = async (...drafts) => {
  const figures = await figuresOf(...drafts);
  return [+figures['market.equity.general'], +figures['market.equity.specific']];
};

describe('equities (114/2018, items 83 to 91)', () => {
  it('nets within a market for general risk, with the euro area as one', async () => {
    const figures = await figuresOf(
      ...[share('a', 'DE'), share('b', 'FR'), share('c', 'RO')],
      ...[buy('a', '1000'), buy('b', '-400'), buy('c', '-500')],
    );
    expect(under('market.equity.', figures)).toEqual({
      'long.EA': 100000,
      'short.EA': 40000,
      'short.RO': 50000,
      gross: 190000,
      net: 110000,
      specific: 15200,
      general: 8800,
    });
  });

  it('counts Bulgaria in the euro area from 2026', async () => {
    const book = [share('a', 'DE'), share('b', 'BG'), buy('a', '10'), buy('b', '-10')].flat();
    const bank = await desk(book.map((draft) => ({ ...draft, date: '2025-12-31' })));
    expect(bank.on('2025-12-31').figures['market.equity.net']).toBe('2000.00');
    expect(bank.on('2026-01-01').figures['market.equity.net']).toBe('0.00');
  });

  it('frees an index of annex 3 from specific risk only on an exchange', async () => {
    const index = (terms) => instrument('i', 'index', '100', { market: 'DE', ...terms });
    const dax = index({ diversified: 'DAX' });
    expect(await equity(dax, future('i', '-1000'))).toEqual([8000, 0]);
    expect(await equity(dax, future('i', '1000', { exchangeTraded: false }))).toEqual([8000, 8000]);
    expect(await equity(index({}), future('i', '1000'))).toEqual([8000, 8000]);
  });

  it('breaks an index down, and nets it with the shares (item 88)', async () => {
    const constituents = [
      { instrument: 'a', quantity: '0.6' },
      { instrument: 'b', quantity: '0.4' },
    ];
    const index = instrument('i', 'index', '100', { market: 'RO', constituents });
    // Short 600 a and 400 b, against 600 a held: 40,000 is left.
    const book = [share('a', 'RO'), index, future('i', '-1000'), buy('a', '600')];
    expect(await equity(...book, share('b', 'RO'))).toEqual([3200, 3200]);
    const status = (await desk(...book)).on(TODAY);
    expect(gapsOf(status, 'market.equity.general')).toEqual([
      expect.stringContaining('"b" is not defined'),
    ]);
  });
});

describe('underwriting (items 92 and 93)', () => {
  const commitment = trade(
    'u',
    'underwriting',
    { instrument: 's', quantity: '1500', placed: '500', price: '100', committedOn: '2026-06-04' },
    '2026-06-04',
  );
  const grossOn = (bank, days) =>
    days.map((day) => +bank.on(`2026-06-${day}`).figures['market.equity.gross']);

  it('follows table 5 by working days', async () => {
    const bank = await desk(share('s', 'MD'), commitment);
    // Thursday is day 0, and the weekend stays on Friday's day 1.
    expect(grossOn(bank, ['04', '05', '07', '08', '09', '10', '11', '12', '30'])).toEqual([
      0, 10000, 10000, 25000, 25000, 50000, 75000, 100000, 100000,
    ]);
    expect(bank.on('2026-06-04').figures['tradingBook.size']).toBe('100000.00');
  });

  it("follows the bank's amendments to the calendar", async () => {
    const bank = await desk(
      share('s', 'MD'),
      commitment,
      on('2026-06-05')('calendar.amended', { day: '2026-06-05' }),
    );
    expect(grossOn(bank, ['05', '08'])).toEqual([0, 10000]);
  });
});

describe('funds (items 104 to 111 and 121 to 126)', () => {
  const fund = (terms = {}) => [...instrument('f', 'fund', '100', terms), buy('f', '1000')];
  const charge = async (terms) => +(await figuresOf(fund(terms)))['market.funds.requirement'];
  const mandate = [
    { assets: 'equity', limit: '0.3' },
    { assets: 'debt', limit: '0.5', longestMonths: 12 },
    { assets: 'debt', limit: '1', riskWeight: '0', longestMonths: 60 },
  ];

  it('charges 32%, or 40% with FX risk', async () => {
    expect(await charge({})).toBe(32000);
    const figures = await figuresOf(
      fund({ currency: 'EUR', currencyRiskUnknown: true }),
      balance('EUR', '100000'),
    );
    expect(figures).toMatchObject({
      'market.funds.requirement': '800000.00',
      'market.fx.position.EUR': '0.00',
    });
  });

  it('fills the mandate with the dearest assets, for general and specific risk apart', async () => {
    // General: 30% × 8% + 70% × 3.25% = 4.675%. Specific: 50% × 12% + 30% × 8% = 8.4%.
    expect(await charge({ eligible: true, mandate })).toBe(13075);
    expect(await charge({ eligible: true, mandate, leverage: '2' })).toBe(26150);
    expect(await charge({ eligible: true, mandate, leverage: '3' })).toBe(32000);
  });

  it("takes the depositary's rate", async () => {
    expect(await charge({ eligible: true, reportedRate: '0.11' })).toBe(11000);
  });

  it('looks through, and nets with the bank only where units can be redeemed in kind', async () => {
    const constituents = [
      { instrument: 's', quantity: '0.02' },
      { instrument: 'b', quantity: '60' },
    ];
    const rest = [
      share('s', 'DE', '100', { currency: 'EUR' }),
      bond('b', '2027-06-01'),
      buy('s', '-20'),
    ];
    expect(await figuresOf(...rest, fund({ eligible: true, constituents }))).toMatchObject({
      'market.funds.requirement': '0.00',
      'market.equity.gross': '80000.00',
      'market.debt.MDL.general': '420.00',
      'market.fx.position.EUR': '40000.00',
    });
    const netted = await figuresOf(
      ...rest,
      fund({ eligible: true, constituents, redeemableInKind: true }),
    );
    expect(netted['market.equity.gross']).toBe('0.00');
  });

  it('is a gap where a fund that is not eligible uses a method', async () => {
    const status = (await desk(fund({ mandate }))).on(TODAY);
    expect(gapsOf(status, 'market.requirement')).toEqual([expect.stringMatching(/"f".*item 107/)]);
  });

  it('adds an assumed currency position like gold, or on its side if that is known', async () => {
    const overall = async (terms) =>
      +(await figuresOf(fund(terms), balance('USD', '-10000')))['market.fx.overall'];
    expect(await overall({ currencyLimit: '0.5' })).toBe(180000 + 50000);
    expect(await overall({ currencyLimit: '0.5', currencyDirection: 'long' })).toBe(180000);
    expect(await overall({ currencyLimit: '0.5', currencyDirection: 'short' })).toBe(230000);
    // 32% + 8% × 1.5 would pass 40%.
    expect(await overall({ currencyLimit: '0.5', leverage: '3' })).toBe(180000 + 100000);
  });

  it("takes a fund's reported currency positions", async () => {
    const figures = await figuresOf(
      fund({ currencyPositions: [{ currency: 'USD', amount: '-2' }] }),
    );
    expect(figures['market.fx.position.USD']).toBe('-36000.00');
  });
});
