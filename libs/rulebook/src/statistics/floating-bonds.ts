import { regulation } from '../rule';

const { cite, rule } = regulation('323/2008', { from: '2008-08-22' });
const unconfirmed = { mark: 'unconfirmed' } as const;

export const FLOATING_BONDS = {
  faceValue: rule('floatingBond.faceValue', '100', '4'),
  resetMonths: rule('floatingBond.resetMonths', '6', '2'),
  announcedDaysAhead: rule('floatingBond.announcedDaysAhead', '5', '11'),
  auctionWeeks: rule('floatingBond.auctionWeeks', '6', '12'),
  billDays: rule('floatingBond.billDays', '182', '12'),
  /** The text admits bills "close to" 182 days, and does not say how close. */
  billDaysTolerance: rule('floatingBond.billDaysTolerance', '14', '12', unconfirmed),
  /** Our text has lost the formula that holds this number. */
  daysPerYear: rule('floatingBond.daysPerYear', '365', '12', unconfirmed),
  announcement: cite('11'),
  coupon: cite('12'),
  payment: cite('13, 14'),
} as const;
