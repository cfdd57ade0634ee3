import { type BankEvent, dataJsonSchema, parseExactJson } from '@veghe/events';
import { RULES } from '@veghe/rulebook';
import { type Day, didYouMean, quoted, Refusal } from '@veghe/values';
import { type Rewrite } from '../rewritten-history';
import { supposed } from '../supposed-events';

const SETTING_TYPES = ['policy.set', 'bank.configured'] as const;

/** A field of `policy.set` or `bank.configured`, or a rule's id, with the value to hold it at. */
export type Overrides = Readonly<Record<string, string>>;

function fieldsOf(type: (typeof SETTING_TYPES)[number]): Record<string, unknown> {
  return dataJsonSchema(type).properties ?? {};
}

export function overridableNames(): string[] {
  return [...SETTING_TYPES.flatMap((type) => Object.keys(fieldsOf(type))), ...RULES.keys()];
}

/** A command line gives text, which may stand for a flag, a number, a list or an object. */
function valueOf(text: string, schema: unknown): unknown {
  if ((schema as { type?: string }).type === 'array' && !text.startsWith('[')) {
    return text.split(',').filter(Boolean);
  }
  try {
    return parseExactJson(text);
  } catch {
    return text;
  }
}

export function overrideEvents(bank: string, date: Day, overrides: Overrides): BankEvent[] {
  return Object.entries(overrides).map(([name, text]) => {
    if (RULES.has(name))
      return supposed(bank, name, 'rule.overridden', date, { rule: name, value: text });
    const type = SETTING_TYPES.find((each) => Object.hasOwn(fieldsOf(each), name));
    if (type !== undefined)
      return supposed(bank, name, type, date, { [name]: valueOf(text, fieldsOf(type)[name]) });
    throw new Refusal(
      `${quoted(name)} is no policy field, setting or rule.${didYouMean(name, overridableNames())}`,
    );
  });
}

/** Takes the overridden fields out of every other event, so that the overrides hold throughout. */
export function withoutOverridden(overrides: Overrides, overrideIds: ReadonlySet<string>): Rewrite {
  return (entry) => {
    if (overrideIds.has(entry.id)) return entry;
    if (entry.type === 'rule.overridden')
      return Object.hasOwn(overrides, entry.data.rule) ? undefined : entry;
    if (entry.type !== 'policy.set' && entry.type !== 'bank.configured') return entry;
    const kept = Object.entries(entry.data).filter(([name]) => !Object.hasOwn(overrides, name));
    return { ...entry, data: Object.fromEntries(kept) };
  };
}
