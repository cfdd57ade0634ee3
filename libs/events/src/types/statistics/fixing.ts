import { type EventTypeDefinitions, field } from '@veghe/fields';
import { FIXING, FIXING_TENORS } from '@veghe/rulebook';
import { acrossFields } from '@veghe/trade-kinds';
import { decimal } from '@veghe/values';
import { z } from 'zod';

const quote = z
  .strictObject({
    contributor: field.id.describe('A bank on the list of contributors.'),
    tenor: z.enum(FIXING_TENORS).describe('`ON` is overnight.'),
    time: z
      .string()
      .regex(
        /^([01]\d|2[0-3])(:[0-5]\d){1,2}$/,
        'must be a time of day such as "10:45" or "10:44:30"',
      )
      .describe('When it was shown, in Chișinău, as `HH:MM` or `HH:MM:SS`.'),
    offer: field.interestRate.optional().describe('The rate at which it lends, for CHIBOR.'),
    bid: field.interestRate.optional().describe('The rate at which it borrows, for CHIBID.'),
  })
  .superRefine(
    acrossFields((checks, data) => {
      const [offer, bid] = [data.offer, data.bid].map((text) => text && decimal(text));
      for (const [name, rate] of [
        ['offer', offer],
        ['bid', bid],
      ] as const) {
        if (rate && rate.decimalPlaces() > FIXING.quotePlaces) {
          checks.refuse(name, 'is quoted to two decimals of a percent, as "0.0625"');
        }
      }
      if (offer && bid?.gt(offer)) checks.refuse('bid', 'must not be above the offer');
    }),
  );

export const fixingEvents = {
  'interbank-quote.published': {
    feed: 'balances',
    opensBook: true,
    data: quote.describe(
      'A quote for the CHIBOR and CHIBID fixing. It replaces one of the same bank, tenor and time; with neither rate, it withdraws that one.',
    ),
  },
} as const satisfies EventTypeDefinitions;
