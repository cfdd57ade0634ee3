import { type Day, type Decimal, parseDay, parseDecimal } from '@veghe/values';

/** Where a reader finds the rule: `114/2018`, item `74(a)`. */
export interface Citation {
  readonly regulation: string;
  readonly item: string;
}

/**
 * How sure a number is. `nbm`: read in the NBM's text. `press`: from a secondary source. `eu`: the
 * EU's counterpart of a text that we lack. `unconfirmed`: no source was seen.
 */
export type Mark = 'nbm' | 'press' | 'eu' | 'unconfirmed';

/** One regulatory number. Read it through `Rules.value`, which knows the bank's overrides. */
export interface Rule extends Citation {
  /** The name that `rule.overridden` uses. Like a figure's key, it never changes. */
  readonly id: string;
  readonly value: Decimal;
  readonly mark: Mark;
  /** The first day in force. */
  readonly from: Day;
  /** The last day in force, once it has been replaced. */
  readonly until?: Day;
}

interface Provenance {
  readonly mark?: Mark;
  readonly from?: string;
  readonly until?: string;
}

export interface Regulation {
  readonly cite: (item: string) => Citation;
  readonly rule: (id: string, value: string, item: string, provenance?: Provenance) => Rule;
  /** One rule for each cell, named `{id}.{cell}`. */
  readonly table: <Cell extends string | number>(
    id: string,
    cells: Readonly<Record<Cell, string>>,
    item: string,
    provenance?: Provenance,
  ) => Readonly<Record<Cell, Rule>>;
}

const registered = new Map<string, Rule>();

/** The rules of every regulation file that `index.ts` loads. */
export const RULES: ReadonlyMap<string, Rule> = registered;

export function regulation(number: string, inForce: Provenance & { from: string }): Regulation {
  const cite = (item: string): Citation => ({ regulation: number, item });

  const rule: Regulation['rule'] = (id, value, item, provenance) => {
    if (registered.has(id)) throw new Error(`The rule ${id} is defined twice`);
    const { mark = 'nbm', from, until } = { ...inForce, ...provenance };
    const made: Rule = {
      id,
      value: parseDecimal(value),
      ...cite(item),
      mark,
      from: parseDay(from),
      until: until === undefined ? undefined : parseDay(until),
    };
    registered.set(id, made);
    return made;
  };

  const table: Regulation['table'] = (id, cells, item, provenance) => {
    const rules = Object.entries<string>(cells).map(([cell, value]) => [
      cell,
      rule(`${id}.${cell}`, value, item, provenance),
    ]);
    return Object.fromEntries(rules) as Record<keyof typeof cells, Rule>;
  };

  return { cite, rule, table };
}

export function isInForce({ from, until }: Rule, day: Day): boolean {
  return from <= day && (until === undefined || day <= until);
}

export function describeCitation({ regulation: number, item }: Citation): string {
  if (!/^\d/.test(item)) return `${number}, ${item}`;
  return `${number}, ${/(-|, | to | and )\d/.test(item) ? 'items' : 'item'} ${item}`;
}
