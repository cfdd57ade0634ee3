import { CATALOGUE, describeFigure } from '@veghe/catalogue';
import { type EventTypeDefinitions, field } from '@veghe/fields';
import { RULES } from '@veghe/rulebook';
import { didYouMean, quoted } from '@veghe/values';
import { z } from 'zod';
import { capitalPolicy, capitalSettings } from './capital';
import { counterpartySettings } from './counterparty';
import { creditSettings } from './credit';
import { marketSettings } from './market';
import { mitigationSettings } from './mitigation';
import { reservePolicy, reserveSettings } from './reserves';

const ruleId = z.string().refine((id) => RULES.has(id), {
  error: ({ input }) =>
    `${quoted(String(input))} is not in the rulebook.${didYouMean(String(input), [...RULES.keys()])}`,
});

const figureKey = field.name.refine((key) => describeFigure(key) !== undefined, {
  error: ({ input }) =>
    `${quoted(String(input))} is not a figure.${didYouMean(
      String(input),
      CATALOGUE.map(({ key }) => key),
    )}`,
});

export const settingEvents = {
  'bank.configured': {
    feed: 'reference',
    data: z
      .strictObject({
        name: field.name.optional(),
        ...reserveSettings,
        ...marketSettings,
        ...counterpartySettings,
        ...creditSettings,
        ...mitigationSettings,
        ...capitalSettings,
      })
      .describe('The choices that the regulations leave to the bank. Only named fields change.'),
  },
  'policy.set': {
    feed: 'reference',
    data: z
      .strictObject({ ...reservePolicy, ...capitalPolicy })
      .describe('Rates that the NBM decides. Only named fields change, and none has a default.'),
  },
  'rule.overridden': {
    feed: 'reference',
    data: z
      .strictObject({
        rule: ruleId.describe('The id that `veghe rules` lists.'),
        value: field.amount.optional().describe("Left out, the rulebook's own value returns."),
        reason: field.name.optional(),
      })
      .describe('Replaces one number of the rulebook for this bank.'),
  },
  'calendar.amended': {
    feed: 'reference',
    data: z
      .strictObject({ day: field.day, working: field.flag, name: field.name.optional() })
      .describe('Makes a day a day off, or with `working` a working day.'),
  },
  'limit.set': {
    feed: 'reference',
    data: z
      .strictObject({
        limit: field.id.describe("The bank's name for the limit, and the subject of its alert."),
        figure: figureKey.describe("A figure's key."),
        min: field.amount.optional(),
        max: field.amount.optional(),
        severity: z.enum(['warning', 'critical']).optional().describe('`warning` if left out.'),
      })
      .describe("A limit of the bank's own on any figure. With neither bound, the limit ends."),
  },
} as const satisfies EventTypeDefinitions;
