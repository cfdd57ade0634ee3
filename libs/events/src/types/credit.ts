import { type EventTypeDefinitions, field } from '@veghe/fields';
import { z } from 'zod';

export const creditSettings = {};

export const creditEvents = {} as const satisfies EventTypeDefinitions;
