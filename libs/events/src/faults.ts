import { didYouMean, type Fault, MAX_LISTED_FAULTS, quoted } from '@veghe/values';
import { z } from 'zod';

const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: 'text in quotes',
  number: 'a whole number, without quotes',
  int: 'a whole number, without quotes',
  boolean: 'true or false, without quotes',
  array: 'a list',
  object: 'an object',
};

function oneOf(values: readonly unknown[]): string {
  return `must be one of ${values.map((value) => JSON.stringify(value)).join(', ')}`;
}

/** Words for the issues whose schema gives none. Returning nothing keeps the library's. */
function causeOf(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return 'is missing';
  switch (issue.code) {
    case 'invalid_type':
      return issue.input === null
        ? 'must not be null: leave the field out'
        : `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}`;
    case 'invalid_value':
      return oneOf(issue.values);
    case 'invalid_union':
      return 'options' in issue && Array.isArray(issue.options)
        ? oneOf(issue.options)
        : 'must be a decimal number such as "1250000.50"';
    case 'too_big':
      return `must be at most ${issue.maximum}${issue.origin === 'number' ? '' : ' long'}`;
    case 'too_small':
      return `must be at least ${issue.minimum}${issue.origin === 'number' ? '' : ' long'}`;
    case 'unrecognized_keys':
      // The schema is at hand only here, so its field names travel in the message.
      return issue.inst instanceof z.ZodObject ? Object.keys(issue.inst.shape).join() : '';
    default:
      return undefined;
  }
}

/** Validates again, this time with messages: the path that good events take stays short. */
export function faultsOf(schema: z.ZodType, input: unknown): Fault[] {
  const issues = schema.safeParse(input, { error: causeOf }).error?.issues ?? [];
  return issues.slice(0, MAX_LISTED_FAULTS).flatMap((issue): Fault[] => {
    const field = issue.path.join('.') || undefined;
    if (issue.code !== 'unrecognized_keys') return [{ field, cause: issue.message }];
    const known = issue.message.split(',');
    return issue.keys
      .slice(0, MAX_LISTED_FAULTS)
      .map((key) => ({ field, cause: `unknown field ${quoted(key)}.${didYouMean(key, known)}` }));
  });
}
