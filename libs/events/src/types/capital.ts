import { type EventTypeDefinitions, field } from '@veghe/fields';
import { z } from 'zod';

export const capitalSettings = {
  operationalMethod: z.enum(['basic', 'standardised', 'alternative']).optional(),
};

export const capitalPolicy = {};

export const capitalEvents = {} as const satisfies EventTypeDefinitions;
