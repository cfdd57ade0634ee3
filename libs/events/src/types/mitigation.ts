import { type EventTypeDefinitions, field } from '@veghe/fields';
import { z } from 'zod';

export const mitigationSettings = {
  collateralMethod: z.enum(['simple', 'comprehensive']).optional(),
};

export const mitigationEvents = {} as const satisfies EventTypeDefinitions;
