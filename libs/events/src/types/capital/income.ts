import { field } from '@veghe/fields';
import { BUSINESS_LINES, INCOME_PARTS, type IncomePart } from '@veghe/rulebook';
import { decimal } from '@veghe/values';
import { z } from 'zod';

const year = z.int().min(1990).max(2199).describe('The financial year.');

const EXPENSES: readonly (IncomePart | undefined)[] = [
  'interest-expense',
  'fee-expense',
  'outsourcing-fees',
];

export const income = z
  .strictObject({
    year,
    amount: field.amount.describe('The relevant indicator in MDL, or with `part` one part of it.'),
    line: z.enum(BUSINESS_LINES).optional().describe('Left out, the whole bank.'),
    part: z.enum(INCOME_PARTS).optional().describe('An expense is a positive amount.'),
    withdrawn: field.flag.describe('Takes back the report for this year, line and part.'),
  })
  .refine(({ part, amount }) => !(EXPENSES.includes(part) && decimal(amount).lt(0)), {
    path: ['amount'],
    error: 'must not be negative: an expense is given as a positive amount',
  })
  .describe("A year's income, for operational risk.");

export const lending = z
  .strictObject({
    year,
    line: z.enum(['retail-banking', 'commercial-banking']),
    amount: field.nonNegativeAmount.describe(
      'Drawn loans and advances in MDL. Commercial banking adds banking-book securities.',
    ),
  })
  .describe("Lending at a year's end, for the alternative approach to operational risk.");
