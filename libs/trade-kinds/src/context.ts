import { addMonths, type Day, earlier, isGap } from '@veghe/values';
import { type Breakdown } from './breakdown';
import { type Instrument, type InstrumentKind, instrumentOfKind } from './instruments';
import { type Risk } from './positions';
import { type Valuation } from './valuation';

/**
 * All that a breakdown may ask of the world. It cannot see the day itself, so the book knows
 * exactly which changes call for a new breakdown.
 */
export interface Context {
  /** Whether that day is still to come. */
  isAhead(day: Day): boolean;
  instrument(id: string): Instrument | undefined;
  valuation(): Valuation | undefined;
}

export const RISK_OF: Readonly<Record<InstrumentKind, Risk>> = {
  bond: 'debt',
  equity: 'equity',
  index: 'equity',
  fund: 'fund',
  commodity: 'commodity',
};

/** Without its instrument, a trade blocks every risk that it could belong to. */
export function withInstrument<Kind extends InstrumentKind>(
  context: Context,
  { trade, instrument: id }: { readonly trade: string; readonly instrument: string },
  kinds: readonly Kind[],
  breakDown: (instrument: Instrument<Kind>) => Breakdown,
  risks: readonly Risk[] = kinds.map((kind) => RISK_OF[kind]),
): Breakdown {
  const found = instrumentOfKind(id, context.instrument(id), kinds, `Trade "${trade}"`);
  if (!isGap(found)) return breakDown(found);
  return { positions: [{ type: 'unknown', gap: found, risks }], gap: found };
}

/** A reset that has come rolls on, counted from the date as given, and never past maturity. */
export function rolledReset(
  context: Pick<Context, 'isAhead'>,
  first: Day,
  months: number | undefined,
  maturity: Day,
): Day {
  let reset = first;
  for (let periods = 1; reset < maturity && !context.isAhead(reset); periods += 1) {
    reset = months === undefined ? maturity : addMonths(first, periods * months);
  }
  return earlier(reset, maturity);
}

/** The payment dates still to come, counted back from the last, in rising order. */
export function paymentsAhead(context: Pick<Context, 'isAhead'>, last: Day, months: number): Day[] {
  const days: Day[] = [];
  for (let day = last; context.isAhead(day); day = addMonths(last, -months * days.length)) {
    days.push(day);
  }
  return days.reverse();
}
