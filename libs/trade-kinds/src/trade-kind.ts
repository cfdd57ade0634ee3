import { field } from '@veghe/fields';
import { type Day } from '@veghe/values';
import { z } from 'zod';
import { type Breakdown } from './breakdown';
import { acrossFields, type Checks } from './checks';
import { type Context } from './context';

const identity = {
  trade: field.id,
  book: z.enum(['trading', 'banking']),
};

const history = {
  tradeDate: field.day.optional().describe('Left out, the date on which it was first booked.'),
};

export type Fields<Shape extends z.ZodRawShape> = z.infer<z.ZodObject<Shape>>;

type Trade<Shape extends z.ZodRawShape> = Fields<typeof identity> & Fields<Shape>;

export interface TradeTerms<Shape extends z.ZodRawShape> {
  readonly fields: Shape;
  check?(checks: Checks<Trade<Shape>>, trade: Trade<Shape>): void;
  /** The first day on which it no longer counts. */
  endsOn(trade: Trade<Shape>): Day | undefined;
  breakDown(trade: Trade<Shape>, context: Context): Breakdown;
}

export interface TradeKind<
  Kind extends string,
  Shape extends z.ZodRawShape,
> extends TradeTerms<Shape> {
  readonly kind: Kind;
  readonly schema: z.ZodObject<
    typeof identity & { kind: z.ZodLiteral<Kind> } & Shape & typeof history,
    z.core.$strict
  >;
}

export function tradeKind<const Kind extends string, Shape extends z.ZodRawShape>(
  kind: Kind,
  description: string,
  terms: TradeTerms<Shape>,
): TradeKind<Kind, Shape> {
  const check = acrossFields<Trade<Shape>>((checks, trade) => terms.check?.(checks, trade));
  const schema = z
    .strictObject({ ...identity, kind: z.literal(kind), ...terms.fields, ...history })
    .superRefine((trade, context) => check(trade as Trade<Shape>, context))
    .describe(description);
  return { ...terms, kind, schema };
}
