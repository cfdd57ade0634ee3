import { regulation } from '../rule';

const { cite, rule } = regulation('115/2018', { from: '2018-07-30', mark: 'eu' });

const LATE = 'late settlement';

/** Settlement and delivery risk. We lack the text, so these are the EU's articles 378 and 379. */
export const SETTLEMENT_RISK = {
  cite,
  /** Each factor applies from that many working days after the due date. */
  bands: [
    {
      fromDay: rule('settlement.from-day.1', '5', LATE),
      // The EU's 8% is its minimum ratio, which in Moldova is 10%.
      factor: rule('settlement.factor.1', '0.08', LATE, { mark: 'unconfirmed' }),
    },
    {
      fromDay: rule('settlement.from-day.2', '16', LATE),
      factor: rule('settlement.factor.2', '0.50', LATE),
    },
    {
      fromDay: rule('settlement.from-day.3', '31', LATE),
      factor: rule('settlement.factor.3', '0.75', LATE),
    },
    {
      fromDay: rule('settlement.from-day.4', '46', LATE),
      factor: rule('settlement.factor.4', '1', LATE),
    },
  ],
  freeDeliveryOverdueDay: rule('settlement.free-delivery.overdue-day', '5', 'free deliveries'),
  crossBorderDays: rule('settlement.free-delivery.cross-border-days', '1', 'free deliveries'),
};
