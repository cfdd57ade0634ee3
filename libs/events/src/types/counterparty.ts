import { type EventTypeDefinitions, field } from '@veghe/fields';
import { z } from 'zod';

export const counterpartySettings = { cvaMaturityFloor: field.nonNegativeAmount.optional() };

export const counterpartyEvents = {} as const satisfies EventTypeDefinitions;
