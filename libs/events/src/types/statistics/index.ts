import { type EventTypeDefinitions } from '@veghe/fields';
import { fixingEvents } from './fixing';
import { floatingBondEvents } from './floating-bonds';
import { interestRateEvents } from './interest-rates';

export const statisticsEvents = {
  ...interestRateEvents,
  ...fixingEvents,
  ...floatingBondEvents,
} as const satisfies EventTypeDefinitions;
