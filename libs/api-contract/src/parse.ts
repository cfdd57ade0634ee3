import { faultsOf } from '@veghe/events';
import { Refusal } from '@veghe/values';
import { type z } from 'zod';

/** Returns the validated input, or throws a refusal that names each wrong field. */
export function parseOrRefuse<Output>(
  schema: z.ZodType<Output>,
  input: unknown,
  refusal: string,
): Output {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  throw new Refusal(refusal, faultsOf(schema, input));
}
