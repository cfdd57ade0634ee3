import { type Figure } from '@veghe/figures';
import { type Draft, given, on, type TestBank } from '@veghe/testing';
import fc from 'fast-check';
import { TODAY } from './secured-loan';

// They lie on both sides of the band edges that the generated maturities have.
const day = fc.constantFrom(TODAY, '2026-06-02', '2026-06-03', '2026-06-04');
const anyDay = fc.oneof(day, day, fc.constant('2026-06-08'));

const findings = ({ figures, gaps, notices }) => ({ figures, gaps, notices });

/** Sends batches in any order of dates, and looks at any day after each, as a busy bank would. */
export async function expectHistoryToHold(
  opening: Draft[],
  event: fc.Arbitrary<Draft>,
  runs: object,
) {
  const dated = fc.tuple(event, day).map(([draft, date]) => ({ ...draft, date }));
  const step = fc.record({
    batch: fc.array(dated, { minLength: 1, maxLength: 8 }),
    close: fc.option(day, { freq: 2 }),
    look: anyDay,
  });
  const property = fc.asyncProperty(
    fc.array(step, { minLength: 4, maxLength: 6 }),
    async (steps) => {
      const bank = await given(opening);
      for (const { batch, close, look } of steps) {
        await bank.send(close ? [...batch, on(close)('day.closed')] : batch);
        expect(findings(bank.on(look))).toEqual(findings(bank.afresh(look)));
      }
    },
  );
  await fc.assert(property, runs);
}

export function expectWorkingsToReachEvents(bank: TestBank, keys: string[]) {
  const deadEnds = (figure: Figure): string[] => {
    const { formula, parts = [], entries = [] } = figure.working();
    expect(formula).not.toMatch(/undefined|unknown|NaN/);
    const isOwn = !figure.key.startsWith('ownFunds.');
    if (!isOwn) return [];
    return parts.length + entries.length === 0 ? [figure.key] : parts.flatMap(deadEnds);
  };
  for (const key of keys) expect(bank.figure(TODAY, key, deadEnds)).toEqual([]);
}
