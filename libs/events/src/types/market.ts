import { type EventTypeDefinitions, field } from '@veghe/fields';
import { z } from 'zod';

export const marketSettings = {
  smallTradingBook: field.flag,
  debtMethod: z.enum(['maturity', 'duration']).optional(),
  commodityMethod: z.enum(['simplified', 'ladder', 'extended-ladder']).optional(),
};

export const marketEvents = {} as const satisfies EventTypeDefinitions;
