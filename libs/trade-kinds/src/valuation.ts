import { field } from '@veghe/fields';
import { SCENARIO_GRID } from '@veghe/rulebook';
import { z } from 'zod';
import { acrossFields } from './checks';

const MAX_GRID_POINTS = 101;

const isGrid = (points: number, least: number): boolean => points >= least && points % 2 === 1;

export const valuationSchema = z
  .strictObject({
    trade: field.id,
    value: field.amount.describe('Its market value to the bank.'),
    currency: field.currency.optional().describe('MDL if left out.'),
    delta: field.amount
      .optional()
      .describe('Of one unit bought, also for a written option: 0 to 1 for a plain call.'),
    gamma: field.amount
      .optional()
      .describe(
        "The second derivative of one bought unit's value by the price. For a bond (100 of face value) or a rate (1 of notional), by the yield as a fraction.",
      ),
    vega: field.amount
      .optional()
      .describe("The change in one bought unit's value for 1.00, or 100 points, of volatility."),
    volatility: field.nonNegativeAmount.optional().describe('Implied, as `"0.2"`.'),
    scenarios: z
      .array(z.array(field.amount).max(MAX_GRID_POINTS))
      .max(MAX_GRID_POINTS)
      .optional()
      .describe(
        "The whole trade's gain or loss, in `currency`: a row for each volatility and a column for each price or yield, both rising in equal steps over the ranges of annex 2.",
      ),
    maxLoss: field.nonNegativeAmount
      .optional()
      .describe("A credit derivative's greatest loss from default risk, in `currency` (item 57)."),
    presentValues: field
      .list(z.strictObject({ currency: field.currency, amount: field.amount }))
      .optional()
      .describe('What its currency legs are worth today, each in its currency (item 118).'),
  })
  .superRefine(
    acrossFields((checks, { scenarios }) => {
      if (scenarios === undefined) return;
      const { prices, volatilities } = SCENARIO_GRID;
      const width = scenarios[0]?.length ?? 0;
      const isEven = scenarios.every((row) => row.length === width);
      if (isEven && isGrid(scenarios.length, volatilities) && isGrid(width, prices)) return;
      checks.refuse(
        'scenarios',
        `must be an odd number of rows, at least ${volatilities}, all of one odd length of at least ${prices}`,
      );
    }),
  );

export type Valuation = z.infer<typeof valuationSchema>;
