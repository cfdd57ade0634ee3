import { field } from '@veghe/fields';
import { decimal } from '@veghe/values';
import { z } from 'zod';

export const capitalHolding = z
  .strictObject({
    holding: field.id,
    issuer: field.id.describe('The counterparty: a bank, insurer or other financial entity.'),
    tier: z.enum(['cet1', 'at1', 't2']).describe("Its place in the issuer's own funds."),
    currency: field.currency,
    amount: field.nonNegativeAmount.describe(
      'The gross long position, or what an intermediary holds. "0" ends it.',
    ),
    book: z.enum(['trading', 'banking']).optional().describe('`banking` if left out.'),
    maturity: field.day.optional(),
    stake: field.fraction.optional().describe("This holding's share of the issuer's CET1."),
    significant: field.flag.describe(
      'Significant at any stake: through close links, or consolidation in the accounts only.',
    ),
    reciprocal: field.flag.describe('The NBM found that it inflates own funds artificially.'),
    short: field.nonNegativeAmount
      .optional()
      .describe('A short position in the same instrument and book.'),
    shortMaturity: field.day.optional().describe("Left out, it matches the long position's."),
    underwritten: field.day.optional().describe('The day on which underwriting began the holding.'),
    waivedUntil: field.day.optional().describe("The last day of the NBM's waiver of deduction."),
    funding: field.positiveAmount
      .optional()
      .describe("Of an indirect holding: the bank's exposure to the intermediary."),
    tranche: field.positiveAmount
      .optional()
      .describe("All of the intermediary's funding of the same rank, the bank's included."),
  })
  .superRefine(({ tier, amount, stake, significant, funding, tranche }, context) => {
    const refuse = (path: string, message: string): void => {
      context.addIssue({ code: 'custom', path: [path], message });
    };
    if (tier === 'cet1' && stake === undefined && !significant && !decimal(amount).isZero()) {
      refuse('stake', 'a CET1 holding needs it, unless it is marked significant');
    }
    if (tier !== 'cet1' && stake !== undefined) refuse('stake', 'is for CET1 holdings only');
    if ((funding === undefined) !== (tranche === undefined)) {
      refuse('tranche', 'an indirect holding needs both funding and tranche');
    }
    if (funding !== undefined && tranche !== undefined && decimal(funding).gt(tranche)) {
      refuse('funding', 'must not exceed tranche, which includes it');
    }
  })
  .describe('A holding of capital instruments of a financial entity.');
