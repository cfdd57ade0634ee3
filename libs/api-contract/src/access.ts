import { field } from '@veghe/fields';
import { z } from 'zod';
import { bankId, day, instant, listOf } from './common';

/** Each role may do all that the one before it may. */
export const ROLES = ['read', 'write', 'admin'] as const;
export type Role = (typeof ROLES)[number];

const role = z.enum(ROLES);

export const bankSummarySchema = z
  .object({
    bank: bankId,
    name: z.string().optional(),
    firstDay: day.optional().describe('The first day with a balance, trade or exposure.'),
    closedThrough: day.optional(),
  })
  .meta({ id: 'BankSummary' });
export type BankSummary = z.infer<typeof bankSummarySchema>;

export const meSchema = z
  .object({
    name: z.string(),
    role,
    expiresAt: instant.optional(),
    today: day.describe('The day in Chișinău.'),
    banks: listOf(bankSummarySchema).describe('The banks with events that the caller may read.'),
  })
  .meta({ id: 'Me' });
export type Me = z.infer<typeof meSchema>;

export const tokenSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    role,
    banks: listOf(bankId).optional().describe('Left out, the token is good for every bank.'),
    createdAt: instant,
    createdBy: z.string(),
    expiresAt: instant.optional(),
    revokedAt: instant.optional(),
  })
  .meta({ id: 'Token' });
export type Token = z.infer<typeof tokenSchema>;

export const tokenRequestSchema = z.strictObject({
  role,
  name: field.id.optional().describe('Who or what uses it. The journal records this name.'),
  banks: field.list(bankId).min(1).optional(),
  expiresAt: instant.optional(),
});
export type TokenRequest = z.infer<typeof tokenRequestSchema>;

export const newTokenSchema = tokenSchema
  .extend({ token: z.string().describe('The secret. It is shown this once.') })
  .meta({ id: 'NewToken' });
export type NewToken = z.infer<typeof newTokenSchema>;
