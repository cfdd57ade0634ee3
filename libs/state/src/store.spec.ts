import { Gap, parseDecimal } from '@veghe/values';
import { captureChanges, captureWhole, restore } from './checkpoint';
import { Store } from './store';

function aStore() {
  const store = new Store();
  return { store, rows: store.table('rows'), prices: store.entryTable('prices', ({ id }) => id) };
}

test('a rewind restores the rows, and watchers follow it', () => {
  const { store, rows } = aStore();
  let total = 0;
  rows.watch((_key, before = 0, after = 0) => (total += after - before));
  rows.set('a', 1);
  const savepoint = store.savepoint();
  rows.set('a', 10);
  rows.set('b', 100);
  rows.delete('a');

  store.rewindTo(savepoint);

  expect([...rows.entries()]).toEqual([['a', 1]]);
  expect(total).toBe(1);
});

test('a forgotten savepoint cannot be reached', () => {
  const { store, rows } = aStore();
  const start = store.savepoint();
  rows.set('a', 1);
  store.forgetBefore(store.savepoint());
  expect(() => store.rewindTo(start)).toThrow('forgotten');
});

test('checkpoints bring back decimals, gaps, entries and deletions', () => {
  const journal = [
    { seq: 1, id: 'x' },
    { seq: 2, id: 'y' },
  ];
  const row = { amount: parseDecimal('90071992547409.93'), rate: Gap.missing('rate:USD', 'none') };
  const source = aStore();
  source.rows.set('gone', 1);
  source.prices.put(journal[0]);
  const whole = captureWhole(source.store);
  const since = source.store.savepoint();
  source.rows.delete('gone');
  source.rows.set('kept', row);
  source.prices.delete('x');
  source.prices.put(journal[1]);

  const target = aStore();
  for (const checkpoint of [whole, captureChanges(source.store, since)]) {
    restore(target.store, checkpoint, (seqs) => seqs.map((seq) => journal[seq - 1]));
  }

  expect([...target.rows.entries()]).toStrictEqual([['kept', row]]);
  expect([...target.prices.values()]).toEqual([journal[1]]);
});
