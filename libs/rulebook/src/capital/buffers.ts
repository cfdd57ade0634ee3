import { regulation } from '../rule';

const { cite, table } = regulation('110/2018', { from: '2018-07-30', mark: 'eu' });

/** Capital buffers. Their rates come from `policy.set`. We lack the text. */
export const CAPITAL_BUFFERS = {
  cite,
  /** No regulation sets it: the NBM decides it for each bank. */
  addOn: { regulation: 'NBM', item: "the decision on this bank's add-on" },
  /** The share of profit that may be paid out, by the quarter of the buffer that CET1 reaches. */
  distributionFactor: table(
    'capital.distribution-factor',
    { 1: '0', 2: '0.2', 3: '0.4', 4: '0.6' },
    'maximum distributable amount',
  ),
};
