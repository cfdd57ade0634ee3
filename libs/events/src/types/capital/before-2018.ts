import { field } from '@veghe/fields';
import { z } from 'zod';
import { exposure } from '../credit/exposure';
import { partyEvents } from '../parties';

export const assetWeight = z
  .strictObject({
    kind: exposure.shape.kind.optional().describe('The kind of exposure.'),
    counterpartyKind: partyEvents['counterparty.defined'].data.shape.kind.optional(),
    country: field.country.optional().describe("The counterparty's country."),
    currency: field.currency.optional(),
    property: z.enum(['residential', 'commercial']).optional().describe('What secures it.'),
    exposure: field.id.optional().describe('One exposure. Such a row comes before any other.'),
    weight: field.fraction,
    withdrawn: field.flag.describe('Ends the row that names the same traits.'),
  })
  .describe(
    'A row of the risk weights under 269/2001. An exposure takes the row that names most of its traits.',
  );

export const conversionFactor = z
  .strictObject({
    offBalance: exposure.shape.offBalance.unwrap(),
    factor: field.fraction,
  })
  .describe('The conversion factor of off-balance items under 269/2001.');
