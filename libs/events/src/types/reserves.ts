import { type EventTypeDefinitions, field } from '@veghe/fields';
import { z } from 'zod';

export const reserveSettings = {
  otherConvertibleInto: z.enum(['USD', 'EUR']).optional(),
  convertibleCurrencies: field.list(field.currency).optional(),
};

export const reservePolicy = {
  reserveRatioMdl: field.fraction.optional(),
  reserveRatioFx: field.fraction.optional(),
  baseRate: field.interestRate.optional(),
  remunerationRateMdl: field.interestRate.optional(),
  remunerationRateFx: field.interestRate.optional(),
};

export const reserveEvents = {} as const satisfies EventTypeDefinitions;
