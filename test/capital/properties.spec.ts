import { describeFigure } from '@veghe/catalogue';
import { type Figure } from '@veghe/figures';
import { parseDecimal, sum } from '@veghe/values';
import fc from 'fast-check';
import { given } from '@veghe/testing';
import { DAY, eventsOn, statusOn } from './bank';

const { book, event, exposure, holding, item } = eventsOn(DAY);
const OURS = /^(ownFunds|capital|operational|settlement)\./;
const RUNS = { seed: 109, numRuns: 12 };

const ITEMS =
  'retained-earnings interim-profit intangibles deferred-tax-assets deferred-tax-temporary deferred-tax-liabilities at1 own-at1 t2 own-t2 general-adjustments';
const millions = fc.integer({ min: 0, max: 60 });
const reports = fc
  .tuple(
    ...ITEMS.split(' ').map((name) => millions.map((amount) => [item(name, amount)])),
    ...['cet1', 'at1', 't2'].flatMap((tier) => [
      millions.map((amount) => holding('large', tier, amount, { significant: true })),
      millions.map((amount) =>
        holding('small', tier, amount, tier === 'cet1' ? { stake: '0' } : {}),
      ),
    ]),
  )
  .map((drafts) => [item('capital', 200), ...drafts.flat()]);

it("gives a CET1 that its published lines add up to, whatever the events' order", async () => {
  await fc.assert(
    fc.asyncProperty(reports, async (drafts) => {
      const { figures } = await statusOn(DAY, book, drafts);
      const lines = Object.entries(figures).filter(([key]) => key.startsWith('ownFunds.cet1.'));
      const signed = lines.map(([key, text]) =>
        parseDecimal(text).times(/filter|deduction/.test(key) ? -1 : 1),
      );
      // Each line is rounded to the ban on its own.
      expect(sum(signed).minus(figures['ownFunds.cet1']).abs().toNumber()).toBeLessThan(0.03);
      expect((await statusOn(DAY, book, drafts.toReversed())).figures).toEqual(figures);
    }),
    RUNS,
  );
});

it('never gains from a further deduction, and equals a recomputation after it comes late', async () => {
  await fc.assert(
    fc.asyncProperty(reports, millions, async (drafts, loss) => {
      const bank = await given(book, drafts, event('day.closed'));
      const before = bank.on('2026-06-03').figures['ownFunds.total'];
      await bank.send([item('current-loss', loss)]);
      const after = bank.on('2026-06-03');
      expect(
        parseDecimal(before)
          .minus(after.figures['ownFunds.total'])
          .gte(loss * 1e6 - 0.01),
      ).toBe(true);
      expect(after).toEqual(bank.afresh('2026-06-03'));
    }),
    RUNS,
  );
});

it.each(['109/2018', '269/2001'])(
  'describes and explains every figure under %s',
  async (capitalRegime) => {
    const drafts = fc.sample(reports, { seed: 269, numRuns: 3 }).flat();
    const bank = await given(book, drafts, [
      event('bank.configured', { capitalRegime, operationalMethod: 'standardised' }),
      event('asset-weight.defined', { weight: '1' }),
      exposure('loan', 'loan', 10, { counterparty: 'small' }),
      event('policy.set', {
        conservationBuffer: '0.5',
        countercyclicalBuffer: '0',
        systemicRiskBuffer: '0',
        systemicInstitutionBuffer: '0',
        supervisoryAddOn: '0',
      }),
    ]);
    const leadsToEvents = ({ working }: Figure): boolean => {
      const { entries = [], parts = [] } = working();
      return entries.length > 0 || parts.some(leadsToEvents);
    };
    const keys = Object.keys(bank.on(DAY).figures).filter((key) => OURS.test(key));
    const withoutEvents = keys.filter((key) => !bank.figure(DAY, key, leadsToEvents));
    expect(keys).toContain('capital.ratio.total');
    expect(keys.filter((key) => describeFigure(key) === undefined)).toEqual([]);
    expect(
      keys.filter((key) => !bank.figure(DAY, key, ({ working }) => working().rules?.length)),
    ).toEqual([]);
    expect(
      withoutEvents.filter((key) => !/minimum|floor|exposure\.(counterparty|market|cva)/.test(key)),
    ).toEqual([]);
  },
);
