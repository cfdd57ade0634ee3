import { type EventTypeDefinitions } from '@veghe/fields';

export const statisticsEvents = {} as const satisfies EventTypeDefinitions;
