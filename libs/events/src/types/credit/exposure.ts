import { field } from '@veghe/fields';
import { decimal, type DecimalText } from '@veghe/values';
import { z } from 'zod';
import { classificationFields } from './classification-fields';
import { weightingFields } from './weighting-fields';

/** An exposure that is being ended may still carry its last allowance. */
function isAboveLiveAmount(allowance: DecimalText, amountText: DecimalText): boolean {
  const amount = decimal(amountText);
  return !amount.isZero() && amount.lt(allowance);
}

export const exposure = z
  .strictObject({
    exposure: field.id,
    kind: z.enum([
      'loan',
      'placement',
      'security',
      'equity',
      'commitment',
      'cash',
      'required-reserve',
      'fixed-asset',
      'other',
    ]),
    counterparty: field.id.optional(),
    currency: field.currency,
    amount: field.nonNegativeAmount.describe('Gross. `"0"` ends the exposure.'),
    allowance: field.nonNegativeAmount.optional().describe('Its IFRS allowance or provision.'),
    maturity: field.day.optional().describe('Left out, it is never treated as short-term.'),
    daysPastDue: z.int().min(0).max(100_000).optional().describe('It does not grow by itself.'),
    pastDue: field.nonNegativeAmount.optional().describe('The overdue amount. All, if left out.'),
    offBalance: z
      .enum(['full', 'medium', 'moderate', 'low'])
      .optional()
      .describe('The risk of an off-balance item (111/2018, annex 1). A commitment needs it.'),
    ...classificationFields,
    ...weightingFields,
  })
  .check(({ value: data, issues }) => {
    if (issues.length > 0) return;
    const refuse = (path: string, problem: string): void => {
      const message = `${problem} (exposure ${JSON.stringify(data.exposure)})`;
      issues.push({ code: 'custom', path: [path], message, input: data });
    };
    const { amount, allowance, start, maturity } = data;
    if (allowance !== undefined && isAboveLiveAmount(allowance, amount)) {
      refuse('allowance', `${allowance} is above the amount, ${amount}`);
    }
    if (start !== undefined && maturity !== undefined && start > maturity) {
      refuse('start', `${start} is after the maturity, ${maturity}`);
    }
    if (data.specialItem === 'lease-residual' && maturity === undefined) {
      refuse('maturity', "a lease's residual value needs the day on which the lease ends");
    }
  });
