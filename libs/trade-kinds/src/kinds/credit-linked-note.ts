import { field } from '@veghe/fields';
import { ONE } from '@veghe/values';
import {
  checkReferences,
  creditLegs,
  creditRiskOf,
  protectionFields,
  protectionOf,
  references,
  sharesOf,
} from '../credit-terms';
import { months } from '../instruments';
import { couponMonths, interestLeg, standingAlone } from '../legs';
import { type CreditLeg } from '../positions';
import { tradeKind } from '../trade-kind';

export const creditLinkedNote = tradeKind(
  'credit-linked-note',
  'A note on one or more names. Its holder has sold protection, and its issuer has bought it.',
  {
    fields: {
      references,
      issuer: field.id.optional().describe('Needed where the bank holds the note.'),
      qualifying: field.flag.describe('It is rated, and meets the terms of a qualifying item.'),
      coupon: field.interestRate,
      couponMonths,
      nextReset: field.day.optional(),
      resetMonths: months.optional(),
      ...protectionFields,
    },
    check(checks, trade) {
      checkReferences(checks, trade.references);
      checks.needs('qualifying', 'step');
      checks.together('nextReset', 'resetMonths');
      if (trade.protection === 'sold' && !trade.issuer) checks.refuse('issuer', 'is missing');
    },
    endsOn: ({ maturity }) => maturity,
    breakDown(trade, context) {
      const names = sharesOf(trade.references);
      const risk = creditRiskOf(trade, context);
      const protection = protectionOf(trade, context, 'note', names);
      // Whoever buys the protection has no short position in the issuer (114/2018, item 52).
      const issuer = trade.protection === 'sold' ? trade.issuer : undefined;
      const onIssuer = creditLegs(risk, issuer ? [{ entity: issuer, share: ONE }] : []);
      const onNames = creditLegs(risk, names);
      const asQualifying = (leg: CreditLeg): CreditLeg => ({ ...leg, isQualifying: true });
      const specific =
        trade.qualifying && names.length === 1
          ? onNames.map(asQualifying)
          : [...onNames, ...onIssuer];
      const general = trade.correlationPortfolio
        ? []
        : [standingAlone(interestLeg(context, risk, { ...trade, rate: trade.coupon }))];
      return { positions: [...specific, ...general], notional: protection.notional, protection };
    },
  },
);
