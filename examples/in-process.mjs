// @ts-check
import { Veghe } from 'veghe';

const on = { bank: 'example', date: '2026-02-16' };

/** @type {import('veghe').VegheEvent[]} */
const events = [
  { ...on, id: '1', type: 'policy.set', data: { reserveRatioMdl: '0.18', baseRate: '0.05' } },
  {
    ...on,
    id: '2',
    type: 'account.defined',
    data: { account: '1031', side: 'asset', role: 'loro' },
  },
  {
    ...on,
    id: '3',
    type: 'account.defined',
    data: { account: '22', side: 'liability', reserve: 'base' },
  },
  {
    ...on,
    id: '4',
    type: 'balance.reported',
    data: { account: '2224', currency: 'MDL', amount: '1000000000' },
  },
  {
    ...on,
    id: '5',
    type: 'balance.reported',
    data: { account: '1031', currency: 'MDL', amount: '170000000' },
  },
];

const veghe = new Veghe();
await veghe.ingest(events);
await veghe.closeDay('example', '2026-03-20');

const snapshot = await veghe.snapshot('example', '2026-03-20');
console.log('Required:', snapshot?.figures['reserves.MDL.required']);
for (const { message } of await veghe.alerts('example')) console.log(message);
await veghe.dispose();
