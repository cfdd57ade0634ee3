import { type Day } from '@veghe/values';
import { z } from 'zod';
import { type Breakdown } from './breakdown';
import { type Context } from './context';
import * as kinds from './kinds';

type AnyKind = (typeof kinds)[keyof typeof kinds];
type Schema = AnyKind['schema'];

const ALL: readonly AnyKind[] = Object.values(kinds);

export const bookingSchema = z.discriminatedUnion(
  'kind',
  ALL.map(({ schema }) => schema) as [Schema, ...Schema[]],
);

export type Booking = z.infer<Schema>;

interface Behaviour {
  endsOn(trade: Booking): Day | undefined;
  breakDown(trade: Booking, context: Context): Breakdown;
}

const BY_NAME = Object.fromEntries(ALL.map((each) => [each.kind, each])) as unknown as Readonly<
  Record<Booking['kind'], Behaviour>
>;

export function breakDown(trade: Booking, context: Context): Breakdown {
  return BY_NAME[trade.kind].breakDown(trade, context);
}

/** The first day on which the trade, by its own terms, no longer counts. */
export function endOf(trade: Booking): Day | undefined {
  return BY_NAME[trade.kind].endsOn(trade);
}
