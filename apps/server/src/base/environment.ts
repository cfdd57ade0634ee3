import { type Fault, Refusal } from '@veghe/values';
import { z } from 'zod';

export type Environment = Readonly<Record<string, string | undefined>>;

/** The kinds of value that a variable can hold. */
export const variable = {
  flag: z.stringbool({ error: 'must be true or false' }),
  wholeNumber: (min: number, max: number): z.ZodType<number, string> => {
    const error = `must be a whole number from ${min} to ${max}`;
    return z
      .string()
      .regex(/^\d+$/, error)
      .transform(Number)
      .pipe(z.number().min(min, error).max(max, error));
  },
  oneOf: <const Value extends string>(values: readonly Value[]): z.ZodType<Value, Value> =>
    z.enum(values, { error: `must be one of ${values.join(', ')}` }),
};

/** Reads variables by their schema. Faults name the variable and never its value, a secret maybe. */
export function readEnvironment<Values>(schema: z.ZodType<Values>, env: Environment): Values {
  // Compose and Kubernetes pass a variable that is not set as an empty one.
  const given = Object.fromEntries(Object.entries(env).filter(([, value]) => value));
  const result = schema.safeParse(given);
  if (result.success) return result.data;
  const faults = result.error.issues.map(({ path, message }): Fault => ({
    field: path[0]?.toString(),
    cause: message,
  }));
  throw new Refusal('The settings in the environment are not valid.', faults);
}
