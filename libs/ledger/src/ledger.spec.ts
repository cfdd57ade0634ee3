import { Reference } from '@veghe/reference';
import { Store } from '@veghe/state';
import { faultsOf, on } from '@veghe/testing';
import { isGap } from '@veghe/values';
import fc from 'fast-check';
import { Ledger, NO_LEDGER } from './ledger';

const define = (account, side = 'asset') => ['account.defined', { account, side }];
const report = (account, amount, currency = 'MDL') => [
  'balance.reported',
  { account, currency, amount },
];
const move = (account, amount, currency = 'MDL') => [
  'balance.moved',
  { account, currency, amount },
];

function ledgerAfter(...events) {
  const store = new Store();
  const reference = new Reference(store);
  const ledger = new Ledger(reference);
  let seq = 0;
  const send = (...more) => {
    for (const [type, data, date = '2026-03-02'] of more) {
      seq += 1;
      for (const projection of [reference, ledger]) projection.apply({ type, data, date, seq });
    }
  };
  const assets = () => ledger.totals('assets', ({ side }) => (side === 'asset' ? 1 : 0));
  const amounts = () =>
    Object.fromEntries(
      [...assets()].map(([currency, { value }]) => [
        currency,
        isGap(value) ? 'gap' : value.toString(),
      ]),
    );
  send(...events);
  return { store, ledger, send, assets, amounts };
}

test('a report sets a balance and a movement adds to it, in each currency apart', () => {
  const { amounts } = ledgerAfter(
    define('1'),
    report('11', '5'),
    report('11', '0.1'),
    move('11', '0.2'),
    move('11', '7', 'EUR'),
    report('12', '-0.05'),
  );
  expect(amounts()).toEqual({ MDL: '0.25', EUR: '7' });
});

test('an account takes the definition of its longest prefix, also of one that comes later', () => {
  const { amounts, send } = ledgerAfter(define('1'), report('1234', '10'), report('1300', '1'));
  expect(amounts()).toEqual({ MDL: '11' });
  send(define('12', 'off-balance'));
  expect(amounts()).toEqual({ MDL: '1' });
  send(define('1234'));
  expect(amounts()).toEqual({ MDL: '11' });
});

test('an undefined account is a gap in its currency, until it is defined or emptied', () => {
  const { amounts, ledger, send } = ledgerAfter(
    define('1'),
    report('1', '10'),
    report('8', '2', 'USD'),
    report('9', '3', 'EUR'),
  );
  expect(amounts()).toEqual({ MDL: '10', USD: 'gap', EUR: 'gap' });
  expect(ledger.undefinedAccounts().get('USD').causes).toMatchObject([
    { subject: 'account:8', raisesAlert: true },
  ]);
  send(move('9', '-3', 'EUR'), define('8'));
  expect(amounts()).toEqual({ MDL: '10', USD: '2' });
});

test('a total can subtract accounts, and its working leads to their entries', () => {
  const { ledger } = ledgerAfter(
    define('1'),
    define('2', 'equity'),
    report('1', '9'),
    report('1', '10'),
    move('1', '5'),
    report('2', '4'),
  );
  const net = ledger.totals('net', ({ side }) => (side === 'asset' ? 1 : -1)).get('MDL');
  expect(net.value.toString()).toBe('11');
  expect(
    net.working().parts.map((part) => [part.key, part.value.toString(), part.working().entries]),
  ).toEqual([
    ['account 1', '15', [1, 4, 5]],
    ['account 2', '-4', [2, 6]],
  ]);
});

test('an account that is only moved remembers its latest 20 movements', () => {
  const { ledger } = ledgerAfter(define('1'), ...Array.from({ length: 30 }, () => move('1', '1')));
  const [{ amount, entries }] = ledger.accounts();
  expect(amount.toString()).toBe('30');
  expect(entries).toEqual([1, ...Array.from({ length: 20 }, (_, index) => 12 + index)]);
});

test('the accounts are listed in order, without undefined or empty ones', () => {
  const { ledger } = ledgerAfter(
    define('1'),
    report('12', '1'),
    report('11', '2', 'USD'),
    report('11', '3', 'EUR'),
    report('13', '0'),
    report('9', '4'),
  );
  expect(ledger.accounts().map(({ account, currency }) => `${account} ${currency}`)).toEqual([
    '11 EUR',
    '11 USD',
    '12 MDL',
  ]);
});

test("total assets are at the day's rates, and unknown without a ledger or a rate", () => {
  const { ledger, send } = ledgerAfter(define('1'));
  expect([ledger.firstDay, ledger.totalAssets('total').value]).toEqual([undefined, NO_LEDGER]);
  send(report('1', '100'), [...report('1', '1000', 'JPY'), '2026-03-05']);
  expect(ledger.totalAssets('total').value.causes).toMatchObject([{ subject: 'rate:JPY' }]);
  send(['fx-rate.published', { currency: 'JPY', rate: '11.5', nominal: '100' }]);
  expect([ledger.firstDay, ledger.totalAssets('total').value.toString()]).toEqual([
    '2026-03-02',
    '215',
  ]);
});

test('running totals equal a recomputation, also after a rewind', () => {
  const account = fc.constantFrom('1', '11', '12', '2');
  const event = fc.oneof(
    fc.tuple(account, fc.constantFrom('asset', 'equity')).map((each) => define(...each)),
    fc
      .tuple(
        fc.constantFrom(report, move),
        account,
        fc.constantFrom('0', '1.5', '-1.5', '20'),
        fc.constantFrom('MDL', 'EUR'),
      )
      .map(([post, ...rest]) => post(...rest)),
  );
  fc.assert(
    fc.property(fc.array(event), fc.array(event), (kept, undone) => {
      const { store, send, amounts } = ledgerAfter();
      const sendReading = (each) => {
        send(each);
        amounts();
      };
      kept.forEach(sendReading);
      const savepoint = store.savepoint();
      undone.forEach(sendReading);
      expect(amounts()).toEqual(ledgerAfter(...kept, ...undone).amounts());
      store.rewindTo(savepoint);
      expect(amounts()).toEqual(ledgerAfter(...kept).amounts());
    }),
    { seed: 1 },
  );
});

test.each([
  [{ side: 'liability' }, 'a liability needs one of'],
  [{ side: 'asset', reserve: 'base' }, 'is for liabilities only'],
  [{ side: 'liability', reserve: 'base', role: 'loro' }, 'is for assets only'],
])('the definition %j is refused', (data, cause) => {
  expect(faultsOf(on('2026-03-02')('account.defined', { account: '1', ...data }))).toEqual([
    expect.stringContaining(cause),
  ]);
});
