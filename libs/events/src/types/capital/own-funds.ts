import { field } from '@veghe/fields';
import { decimal } from '@veghe/values';
import { z } from 'zod';

const item = z.enum([
  'capital',
  'share-premium',
  'retained-earnings',
  'interim-profit',
  'other-comprehensive-income',
  'other-reserves',
  'cash-flow-hedge-reserve',
  'own-credit-gains',
  'derivative-own-credit-gains',
  'prudent-valuation',
  'current-loss',
  'intangibles',
  'goodwill',
  'intangibles-deferred-tax',
  'deferred-tax-assets',
  'deferred-tax-temporary',
  'deferred-tax-liabilities',
  'pension-assets',
  'pension-deferred-tax',
  'pension-unrestricted',
  'own-cet1',
  'cet1-redemption',
  'foreseeable-tax',
  'other-deduction',
  'at1',
  'at1-premium',
  'own-at1',
  'at1-redemption',
  'at1-foreseeable-tax',
  't2',
  't2-premium',
  'general-adjustments',
  'own-t2',
  't2-redemption',
  'securities-revaluation',
]);
type Item = z.infer<typeof item>;

/** Balances that are negative when they hold a loss. */
const SIGNED: readonly Item[] = [
  'retained-earnings',
  'other-comprehensive-income',
  'other-reserves',
  'cash-flow-hedge-reserve',
  'own-credit-gains',
  'derivative-own-credit-gains',
  'securities-revaluation',
];

const report = z.strictObject({
  item,
  amount: field.amount.describe('In MDL. A deduction is a positive amount, and "0" ends the item.'),
  instrument: field.id
    .optional()
    .describe('Tells several amounts of one item apart. A premium names its instrument.'),
  maturity: field.day.optional().describe('Left out, the instrument is perpetual.'),
  issued: field.day.optional().describe('With it, the five-year original maturity is checked.'),
  ineligible: field.flag.describe('The instrument no longer meets the conditions of its tier.'),
  grandfathered: field.flag.describe('It counted as capital of its tier under 269/2001.'),
  nominalAtFiveYears: field.positiveAmount
    .optional()
    .describe('The nominal five years before maturity, where part has been repaid since.'),
  trigger: field.fraction
    .optional()
    .describe("The CET1 ratio in the instrument's terms at which it is written down or converted."),
  cet1OnTrigger: field.nonNegativeAmount
    .optional()
    .describe('The least CET1 that a full write-down or conversion would create.'),
  approved: field.flag.describe('The NBM has allowed this audited profit into CET1.'),
  charges: field.nonNegativeAmount
    .optional()
    .describe('Foreseeable taxes and charges that the profit does not yet reflect.'),
  dividends: field.nonNegativeAmount
    .optional()
    .describe('Cash dividends from this profit that are decided or proposed.'),
  payoutRatio: field.fraction
    .optional()
    .describe('The share of profit paid out, until a dividend is decided or proposed.'),
});

const ONLY_FOR: Partial<Record<keyof z.infer<typeof report>, readonly Item[]>> = {
  issued: ['t2'],
  ineligible: ['capital', 'at1', 't2'],
  grandfathered: ['capital', 't2'],
  nominalAtFiveYears: ['t2'],
  trigger: ['at1'],
  cet1OnTrigger: ['at1'],
  approved: ['interim-profit'],
  charges: ['interim-profit'],
  dividends: ['interim-profit'],
  payoutRatio: ['interim-profit'],
};

export const ownFunds = report
  .superRefine((data, context) => {
    const refuse = (path: string, message: string): void => {
      context.addIssue({ code: 'custom', path: [path], message });
    };
    if (!SIGNED.includes(data.item) && decimal(data.amount).lt(0)) {
      refuse('amount', `must not be negative for "${data.item}": a loss or deduction is positive`);
    }
    for (const [name, items] of Object.entries(ONLY_FOR)) {
      const value = data[name as keyof typeof data];
      if (value === undefined || value === false || items.includes(data.item)) continue;
      refuse(name, `is only for ${items.map((each) => `"${each}"`).join(', ')}`);
    }
    if (data.approved && data.dividends === undefined && data.payoutRatio === undefined) {
      refuse('dividends', 'an approved profit needs dividends or payoutRatio, even if "0"');
    }
    if (data.issued !== undefined && data.maturity !== undefined && data.maturity <= data.issued) {
      refuse('maturity', 'must be after issued');
    }
  })
  .describe('Sets an element of own funds, a filter or a deduction, for each item and instrument.');
