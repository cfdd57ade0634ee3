import { regulation } from '../rule';

const { cite } = regulation('331/2016', { from: '2017-01-01' });

export const INTEREST_STATISTICS = {
  interbank: [cite('7')],
  new: [cite('3, 5'), cite('8'), cite('11-13')],
  outstanding: [cite('4, 6'), cite('9'), cite('15, 16')],
  rounding: cite('17'),
  /** Item 17: two decimals of a percent. */
  ratePlaces: 4,
} as const;
