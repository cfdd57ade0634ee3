import { Journal } from '@veghe/journal';
import { AlertRegister } from './alert-register';

const risk = (severity = 'warning', message = 'low') => ({
  kind: 'k',
  subject: 'MDL',
  severity,
  message,
});

function aRegister() {
  const journal = Journal.temporary();
  const { alerts } = journal.bank('b');
  return {
    alerts,
    register: new AlertRegister('b', alerts, {}),
    told: () => journal.changes.after(0, 99).map(({ change, date }) => `${change} ${date}`),
  };
}

test('an alert opens once, worsens once and clears', () => {
  const { register, alerts, told } = aRegister();
  register.observe('2026-06-01', [risk()]);
  register.observe('2026-06-02', [risk('warning', 'lower')]);
  expect(alerts.open()).toMatchObject([{ openedOn: '2026-06-01', message: 'lower' }]);
  register.observe('2026-06-03', [risk('critical')]);
  register.observe('2026-06-04', [risk('critical')]);
  register.observe('2026-06-05', []);

  expect(told()).toEqual(['opened 2026-06-01', 'worsened 2026-06-03', 'cleared 2026-06-05']);
  expect(alerts.open()).toEqual([]);
});

test('a condition that returns on the same day is a new alert', () => {
  const { register, alerts } = aRegister();
  for (const standing of [[risk()], [], [risk()]]) register.observe('2026-06-01', standing);
  expect(alerts.all().map(({ id }) => id)).toEqual(['k/MDL/2026-06-01/1', 'k/MDL/2026-06-01/2']);
});

test('an acknowledgement lasts until the alert worsens', () => {
  const { register, alerts } = aRegister();
  register.observe('2026-06-01', [risk()]);
  register.acknowledge('2026-06-01', 'k:MDL', { by: 'treasury', at: 'noon' });
  register.observe('2026-06-02', [risk()]);
  expect(alerts.open()[0].acknowledged.by).toBe('treasury');
  register.observe('2026-06-03', [risk('critical')]);
  expect(alerts.open()[0].acknowledged).toBeUndefined();
});

test('restating the past neither clears nor repeats what stands today', () => {
  const { register, told } = aRegister();
  register.observe('2026-06-02', [risk()]);
  register.observe('2026-06-04', [risk()]);
  register.observe('2026-06-01', []);
  register.observe('2026-06-02', [risk()]);
  register.observe('2026-06-03', []);
  register.observe('2026-06-04', [risk()]);
  expect(told()).toEqual(['opened 2026-06-02']);
});

test('a breach that a restatement uncovers is told once', () => {
  const { register, told } = aRegister();
  register.observe('2026-06-05', []);
  for (let pass = 0; pass < 2; pass += 1) {
    register.observe('2026-06-02', [risk()]);
    register.observe('2026-06-03', [risk()]);
    register.observe('2026-06-04', []);
    register.observe('2026-06-05', []);
  }
  expect(told()).toEqual(['opened 2026-06-02', 'cleared 2026-06-04']);
});
