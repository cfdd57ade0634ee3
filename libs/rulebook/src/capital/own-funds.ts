import { parseDay } from '@veghe/values';
import { regulation } from '../rule';

const IN_FORCE = '2018-07-30';
const { cite, rule, table } = regulation('109/2018', { from: IN_FORCE });
const bankingLaw = regulation('Law 202/2017', { from: IN_FORCE });

/** Own funds and capital requirements. */
export const OWN_FUNDS = {
  cite,
  inForce: parseDay(IN_FORCE),
  /** Decision, item 9: until then a breach that the new definition caused was not an offence. */
  adjustmentEnds: parseDay('2019-07-30'),
  grandfatheredMonths: rule('own-funds.grandfathered-months', '36', 'decision, item 8'),
  significantStake: rule('own-funds.significant-stake', '0.10', '52(1)'),
  shortPositionMonths: rule('own-funds.short-position-months', '12', '55(1)(a)'),
  underwritingDays: rule('own-funds.underwriting-days', '5', '57'),
  smallHoldingsThreshold: rule('own-funds.threshold.non-significant', '0.10', '56(1)'),
  singleThreshold: rule('own-funds.threshold.single', '0.10', '63'),
  combinedThreshold: rule('own-funds.threshold.combined', '0.1765', '64(2)'),
  thresholdWeight: rule('own-funds.threshold.weight', '2.5', '67'),
  at1Trigger: rule('own-funds.at1-trigger', '0.065', '73(1)(a)'),
  generalAdjustmentsCap: rule('own-funds.general-adjustments-cap', '0.01', '96(3)'),
  t2OriginalMonths: rule('own-funds.t2.original-months', '60', '97(7)'),
  t2AmortisationMonths: rule('own-funds.t2.amortisation-months', '60', '98'),
  freeDeliveryWeight: rule('own-funds.free-delivery-weight', '10', '30(10)'),
  minimum: table('capital.minimum', { cet1: '0.055', tier1: '0.075', total: '0.10' }, '130'),
  multiplier: rule('capital.multiplier', '10', '133(2)'),
  /** Item 134 makes it the floor of own funds, but the amount is in the law. */
  initialCapital: bankingLaw.rule('own-funds.initial-capital', '100000000', 'initial capital', {
    mark: 'press',
  }),
  /** Tier 2 counts as eligible capital up to Tier 1 divided by this. */
  eligibleT2Divisor: bankingLaw.rule('own-funds.eligible-t2-divisor', '3', 'eligible capital', {
    mark: 'eu',
  }),
};
