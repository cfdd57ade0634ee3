import { type Status } from '@veghe/figures';
import { type Draft, given, on } from '@veghe/testing';
import { addDays, Decimal, parseDay, sum } from '@veghe/values';
import fc from 'fast-check';
import { DAY, loan, party, rate, reweighedBy, today } from './book';

const SEEDED = { seed: 111_2018, numRuns: 12 };
const DEBTORS = ['a', 'b', 'c', 'd'];
const EXPOSURES = ['u', 'v', 'w', 'x', 'y', 'z'];

const dayAt = (offset: number): string => addDays(parseDay(DAY), offset);
const sometimes = <T>(...values: T[]) => fc.constantFrom<T | undefined>(undefined, ...values);

const debtor = fc.record({
  kind: fc.constantFrom('individual', 'corporate', 'bank'),
  sme: sometimes(true),
  group: sometimes('g', 'h'),
  step: sometimes(2, 3),
  owedToAffiliates: sometimes(undefined, '2000000'),
});

/** Sized so that groups lie on both sides of their limits. */
const terms = fc
  .record({
    counterparty: fc.constantFrom(...DEBTORS),
    currency: fc.constantFrom('MDL', 'EUR'),
    size: fc.integer({ min: 0, max: 9 }),
    allowed: fc.constantFrom(0, 0.013, 0.25, 1),
    daysPastDue: sometimes(0, 0, 45, 100),
    pastDue: sometimes('3000'),
    maturity: sometimes('2026-09-03', '2026-09-07'),
    property: sometimes('residential', 'commercial'),
    shortTermStep: sometimes(undefined, undefined, 2, 4),
  })
  .map(({ size, allowed, property, ...rest }) => {
    const amount = size * (rest.currency === 'EUR' ? 30_011 : 600_013);
    return {
      ...rest,
      amount: String(amount),
      allowance: (amount * allowed).toFixed(2),
      property: property && { kind: property, value: (amount * 0.9).toFixed(2) },
    };
  });

const opening = fc
  .tuple(fc.tuple(...DEBTORS.map(() => debtor)), fc.tuple(...EXPOSURES.map(() => terms)))
  .map(([debtors, exposures]) => ({
    reference: [
      rate('EUR', '20'),
      party('state', 'central-government'),
      ...debtors.map((each, index) => party(DEBTORS[index] as string, each.kind, each)),
    ],
    terms: exposures,
    exposures: exposures.map((each, index) => loan(EXPOSURES[index] as string, undefined, each)),
  }));

const protection = fc
  .record({
    protection: fc.constantFrom('k', 'l'),
    exposure: fc.constantFrom(...EXPOSURES),
    shared: fc.boolean(),
    kind: fc.constantFrom('cash', 'guarantee'),
    currency: fc.constantFrom('MDL', 'EUR'),
    amount: fc.constantFrom('0', '70000', '2000000'),
  })
  .map(({ shared, ...data }) => ({
    ...data,
    provider: data.kind === 'guarantee' ? 'state' : undefined,
    otherExposures: shared && data.exposure !== 'u' ? ['u'] : undefined,
  }));

const change: fc.Arbitrary<Draft> = fc.integer({ min: 0, max: 7 }).chain((offset) => {
  const date = dayAt(offset);
  return fc.oneof(
    fc
      .tuple(fc.constantFrom(...EXPOSURES), terms)
      .map(([id, each]) => loan(id, undefined, each, date)),
    fc
      .tuple(fc.constantFrom(...DEBTORS), debtor)
      .map(([id, each]) => party(id, each.kind, each, date)),
    fc.constantFrom('14', '19', '21', '23.5', '31').map((value) => rate('EUR', value, date)),
    protection.map((data) => on(date)('protection.reported', data)),
  );
});

const resultsOf = ({ figures, gaps, alerts }: Status) => ({ figures, gaps, alerts });

it('gives the running result of a recomputation, through late events and going back', async () => {
  const steps = fc.array(fc.tuple(change, fc.integer({ min: 0, max: 8 })), {
    minLength: 8,
    maxLength: 12,
  });
  await fc.assert(
    fc.asyncProperty(
      opening,
      steps,
      fc.boolean(),
      async (start, changes, retailDefaultByFacility) => {
        const setting = (date: string) => on(date)('bank.configured', { retailDefaultByFacility });
        const running = await given(setting(DAY), start.reference, start.exposures);
        // Sending the setting again makes the engine weigh the whole book anew on each day.
        const everyDay = Array.from({ length: 9 }, (_, offset) => setting(dayAt(offset)));
        const recomputed = await given(everyDay, start.reference, start.exposures);
        for (const [event, offset] of changes) {
          await running.send([event]);
          await recomputed.send([event]);
          const day = dayAt(offset);
          expect(resultsOf(running.on(day))).toEqual(resultsOf(recomputed.afresh(day)));
        }
      },
    ),
    SEEDED,
  );
});

it('splits exposures into parts that sum to the whole, and protection never adds to them', async () => {
  await fc.assert(
    fc.asyncProperty(
      opening,
      fc.array(protection, { minLength: 1, maxLength: 3 }),
      async (start, covers) => {
        const bank = await given(start.reference, start.exposures);
        const before = bank.on(DAY).figures;
        await bank.send(covers.map((data) => today('protection.reported', data)));
        const after = bank.on(DAY).figures;

        const net = sum(
          start.terms.map(({ amount, allowance, currency }) =>
            new Decimal(amount).minus(allowance).times(currency === 'EUR' ? 20 : 1),
          ),
        );
        for (const figures of [before, after]) {
          const whole = net.minus(figures['classification.shortfall'] as string);
          expect(
            whole
              .minus(figures['credit.exposure'] as string)
              .abs()
              .lte('0.01'),
          ).toBe(true);
        }
        expect(Number(after['credit.riskWeighted'])).toBeLessThanOrEqual(
          Number(before['credit.riskWeighted']),
        );
      },
    ),
    SEEDED,
  );
});

it("does not depend on the order of a day's events for different exposures", async () => {
  const shuffled = opening.chain((start) => {
    const events = [...start.reference, ...start.exposures];
    return fc.tuple(fc.constant(events), fc.shuffledSubarray(events, { minLength: events.length }));
  });
  await fc.assert(
    fc.asyncProperty(shuffled, async ([events, others]) => {
      expect(resultsOf((await given(others)).on(DAY))).toEqual(
        resultsOf((await given(events)).on(DAY)),
      );
    }),
    SEEDED,
  );
});

it('reweighs only what changed on a day with new rates and a new shortfall', async () => {
  const ids = Array.from({ length: 500 }, (_, index) => index);
  const exposure = (index: number, amount: string, date: string) =>
    loan(`x${index}`, `p${index % 50}`, { amount, currency: index % 2 ? 'EUR' : 'MDL' }, date);
  const debtors = (date: string) =>
    ids.slice(0, 50).map((index) => party(`p${index}`, 'individual', {}, date));
  const bank = await given(
    rate('EUR', '20'),
    debtors(DAY),
    ids.map((index) => exposure(index, '1000', DAY)),
  );
  const before = bank.on(DAY).figures['classification.shortfall'];

  const next = dayAt(1);
  await bank.send([
    rate('EUR', '20.3', next),
    ...debtors(next),
    ...ids.slice(0, 10).map((index) => exposure(index, '900', next)),
  ]);
  expect(reweighedBy(bank, next)).toBe(10);
  expect(bank.on(next).figures['classification.shortfall']).not.toBe(before);
});
