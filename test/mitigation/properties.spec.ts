import { given, on } from '@veghe/testing';
import { parseDecimal, sum } from '@veghe/values';
import fc from 'fast-check';
import { expectHistoryToHold, expectWorkingsToReachEvents } from './history';
import { COMPREHENSIVE, loan, outcomeOf, protection, TODAY, WORLD } from './secured-loan';

const RUNS = { seed: 112, numRuns: 10 };
const pick = fc.constantFrom;
const EXPOSURES = ['a', 'b', 'c'];
const amount = fc.integer({ min: 1, max: 3_000_000 }).map(String);
const maturity = pick('2026-06-04', '2026-09-02', '2027-06-03', '2031-06-02');

const anyLoan = (exposure: string) =>
  fc
    .record(
      {
        counterparty: pick('firm', 'firm-1', 'bank-2', 'person'),
        currency: pick('MDL', 'MDL', 'EUR'),
        maturity,
        property: fc.record({ kind: pick('residential'), value: amount }),
        daysPastDue: pick(0, 0, 120),
      },
      { requiredKeys: ['counterparty', 'currency'] },
    )
    .map((terms) => loan({ exposure, ...terms }));

const anyProtection = (id: string, kinds = ['cash', 'security', 'guarantee', 'other']) =>
  fc
    .tuple(
      pick(...kinds),
      amount,
      fc.shuffledSubarray(EXPOSURES, { minLength: 1 }),
      fc.record(
        {
          provider: pick('minfin', 'bund', 'bank-2', 'bank-4'),
          currency: pick('MDL', 'MDL', 'EUR'),
          maturity,
        },
        { requiredKeys: ['provider'] },
      ),
    )
    .map(([kind, value, [exposure, ...otherExposures], terms]) =>
      protection(kind, value, { protection: id, exposure, otherExposures, ...terms }),
    );

const loans = fc.tuple(...EXPOSURES.map(anyLoan));
const protections = (kinds?: string[]) =>
  fc.tuple(...['p', 'q', 'r'].map((id) => anyProtection(id, kinds)));
const method = pick([], [COMPREHENSIVE]);

it('never raises a requirement, and leaves parts that sum to the exposure', async () => {
  const property = fc.asyncProperty(
    method,
    loans,
    protections(),
    async (settings, debts, covers) => {
      const bare = (await outcomeOf(...debts)).figures;
      const { figures } = await outcomeOf(...settings, ...debts, ...covers);
      expect(Number(figures['credit.riskWeighted'])).toBeLessThanOrEqual(
        Number(bare['credit.riskWeighted']),
      );
      if (settings.length === 0) expect(figures['credit.exposure']).toBe(bare['credit.exposure']);
    },
  );
  await fc.assert(property, RUNS);
});

it('never counts more collateral than there is', async () => {
  const property = fc.asyncProperty(
    method,
    loans,
    protections(['cash']),
    async (settings, debts, covers) => {
      const { figures } = await outcomeOf(...settings, ...debts, ...covers);
      const held = covers.map(({ data }: { data }) =>
        parseDecimal(data.amount).times(data.currency === 'EUR' ? 20 : 1),
      );
      expect(Number(figures['mitigation.covered'])).toBeLessThanOrEqual(sum(held).toNumber());
    },
  );
  await fc.assert(property, RUNS);
});

it("is the same in any order of a day's events", async () => {
  const orders = fc
    .tuple(loans, protections())
    .map((events) => events.flat())
    .chain((events) =>
      fc.tuple(fc.constant(events), fc.shuffledSubarray(events, { minLength: events.length })),
    );
  const property = fc.asyncProperty(method, orders, async (settings, [events, shuffled]) => {
    const bank = await given(WORLD, settings, loan({ exposure: 'a' }));
    for (const event of shuffled) (await bank.send([event])).on(TODAY);
    expect(bank.on(TODAY).figures).toEqual((await outcomeOf(...settings, ...events)).figures);
  });
  await fc.assert(property, { ...RUNS, numRuns: 5 });
});

it('keeps running figures equal to a recomputation, through late events and closes', async () => {
  const draft = (type, data) => fc.record(data).map((known) => on(TODAY)(type, known));
  const id = pick('p', 'q', 'r');
  const event = fc.oneof(
    { weight: 3, arbitrary: pick(...EXPOSURES).chain(anyLoan) },
    { weight: 4, arbitrary: id.chain((each) => anyProtection(each)) },
    pick(...EXPOSURES).map((exposure) => loan({ exposure, amount: '0', allowance: '0' })),
    id.map((each) => protection('cash', '0', { protection: each })),
    draft('fx-rate.published', { currency: pick('EUR'), rate: pick('19.37', '20.41') }),
    draft('counterparty.defined', {
      counterparty: pick('bank-4'),
      kind: pick('bank'),
      country: pick('DE'),
      step: pick(1, 4),
    }),
    draft('country.rated', { country: pick('DE'), step: pick(1, 3) }),
    draft('bank.configured', { collateralMethod: pick('simple', 'comprehensive') }),
    draft('rule.overridden', { rule: pick('mitigation.simple.floor'), value: pick('0.3') }),
  );
  await expectHistoryToHold([...WORLD, loan({ exposure: 'a' })], event, RUNS);
});

it('explains what it covers down to the events', async () => {
  const euros = { currency: 'EUR', provider: 'bund', maturity: '2028-06-01' };
  const bank = await given(
    WORLD,
    loan({ maturity: '2030-06-01' }),
    protection('guarantee', '100', euros),
  );
  expectWorkingsToReachEvents(bank, ['mitigation.covered']);
});
