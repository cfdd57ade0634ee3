import { execFileSync } from 'node:child_process';
import { checkEvent, Refusal, Veghe } from '@veghe/library';
import { BANK, bondTrade, loro, ROOT, smallBank, withIds } from '@veghe/testing';

test('the example runs on the built package', () => {
  const output = execFileSync(process.execPath, ['examples/in-process.mjs'], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  expect(output).toContain('Required: 180000000.00');
  // (180 × 31 − 170 × 5) ÷ 26 = 181.92 million.
  expect(output).toContain('hold 182.0 million MDL a day for the next 26 days');
});

test('calls that are not awaited take turns', async () => {
  const veghe = new Veghe();
  const [, , explained, supposed] = await Promise.all([
    veghe.ingest(withIds(smallBank())),
    veghe.closeDay(BANK, '2026-03-16'),
    veghe.explain(BANK, 'reserves.MDL.required', '2026-03-16'),
    veghe.whatIf(BANK, withIds([bondTrade('2026-03-17', 't', '10000000')], 'w')),
    veghe.dispose(),
  ]);
  expect(explained.value).toBe('180000000.00');
  expect(supposed.figures['tradingBook.share']).toBe('0.010000');
});

test('a float, a bad day and an unknown bank are refused', async () => {
  const veghe = new Veghe();
  const [float] = withIds([loro('2026-02-16', 0.1)]);
  expect(checkEvent(float)).toEqual([
    { field: 'data.amount', cause: expect.stringContaining('floating-point') },
  ]);
  await expect(veghe.ingest([float])).rejects.toMatchObject({
    faults: [{ line: 1, field: 'data.amount' }],
  });
  await expect(veghe.status(BANK, '16.02.2026')).rejects.toBeInstanceOf(Refusal);
  await expect(veghe.alerts('nobody')).rejects.toThrow('has no events');
});
