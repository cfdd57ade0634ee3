import { type EventTypeDefinitions, field } from '@veghe/fields';
import { z } from 'zod';

const account = z
  .strictObject({
    account: field.id.describe('An account, or the prefix of many. The longest prefix wins.'),
    name: field.name.optional(),
    side: z.enum(['asset', 'liability', 'equity', 'off-balance']),
    reserve: z
      .enum(['base', 'zero-rate', 'exempt'])
      .optional()
      .describe('How a liability counts for required reserves. Every liability needs it.'),
    role: z
      .enum(['loro', 'fx-reserve', 'blocked-reserve', 'vault-cash'])
      .optional()
      .describe(
        '`loro` holds the MDL reserve, and `fx-reserve` those in USD and EUR. The other two count only before 2018.',
      ),
    structural: field.flag.describe("Left out of the FX position, with the NBM's approval."),
  })
  .superRefine(({ side, reserve, role }, context) => {
    const refuse = (path: string, message: string): void => {
      context.addIssue({ code: 'custom', path: [path], message });
    };
    if (side === 'liability' && reserve === undefined) {
      refuse('reserve', 'a liability needs one of "base", "zero-rate", "exempt"');
    }
    if (side !== 'liability' && reserve !== undefined) refuse('reserve', 'is for liabilities only');
    if (side !== 'asset' && role !== undefined) refuse('role', 'is for assets only');
  });

const posting = z.strictObject({
  account: field.id,
  currency: field.currency,
  amount: field.amount.describe("Positive is the account's own side."),
});

export const ledgerEvents = {
  'account.defined': {
    feed: 'reference',
    data: account.describe('Places accounts in the balance sheet.'),
  },
  'balance.reported': {
    feed: 'balances',
    opensBook: true,
    data: posting.describe("Sets an account's balance in one currency."),
  },
  'balance.moved': {
    feed: 'balances',
    opensBook: true,
    data: posting.describe("Adds to an account's balance in one currency."),
  },
} as const satisfies EventTypeDefinitions;
