import { type EventTypeDefinitions, field } from '@veghe/fields';
import { BUSINESS_LINES } from '@veghe/rulebook';
import { z } from 'zod';
import { assetWeight, conversionFactor } from './before-2018';
import { capitalHolding } from './holdings';
import { income, lending } from './income';
import { ownFunds } from './own-funds';
import { freeDelivery, settlement } from './settlement';

export const capitalSettings = {
  operationalMethod: z.enum(['basic', 'standardised', 'alternative']).optional(),
  operationalBasicLines: field
    .list(z.enum(BUSINESS_LINES))
    .optional()
    .describe("Business lines that stay on the basic approach, with the NBM's approval."),
  deductFreeDeliveries: field.flag.describe(
    'Overdue free deliveries are deducted from CET1 instead of weighing 1000%.',
  ),
  capitalWarningMargin: field.fraction
    .optional()
    .describe('Warns when a capital ratio is less than this above its requirement with buffers.'),
  capitalRegime: z
    .enum(['by-date', '269/2001', '109/2018'])
    .optional()
    .describe('Forces one regulation on capital onto every date, as a backtest may.'),
};

const shareOfExposure = (meaning: string): z.ZodOptional<typeof field.fraction> =>
  field.fraction.optional().describe(`${meaning}, as a share of the total risk exposure.`);

export const capitalPolicy = {
  conservationBuffer: shareOfExposure('The capital conservation buffer'),
  countercyclicalBuffer: shareOfExposure("The bank's own countercyclical buffer"),
  systemicRiskBuffer: shareOfExposure('The systemic risk buffer'),
  systemicInstitutionBuffer: shareOfExposure('The buffer of a systemically important bank (O-SII)'),
  supervisoryAddOn: shareOfExposure('Own funds that the NBM requires above the minimum'),
  supervisoryAddOnTier1: shareOfExposure('The part of the add-on to be held in Tier 1'),
  supervisoryAddOnCet1: shareOfExposure('The part of the add-on to be held in CET1'),
};

export const capitalEvents = {
  'own-funds.reported': { feed: 'balances', data: ownFunds },
  'capital-holding.reported': { feed: 'balances', data: capitalHolding },
  'income.reported': { feed: 'balances', data: income },
  'lending.reported': { feed: 'balances', data: lending },
  'settlement.reported': { feed: 'trades', data: settlement },
  'free-delivery.reported': { feed: 'trades', data: freeDelivery },
  'asset-weight.defined': { feed: 'reference', data: assetWeight },
  'conversion-factor.defined': { feed: 'reference', data: conversionFactor },
} as const satisfies EventTypeDefinitions;
