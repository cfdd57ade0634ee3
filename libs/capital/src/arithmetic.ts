import { type Figure, figure, type Sheet, shown, type Unit, type Working } from '@veghe/figures';
import { type Rules } from '@veghe/reference';
import { type Rule } from '@veghe/rulebook';
import {
  type Decimal,
  type Gap,
  isGap,
  type Known,
  MDL,
  notBelowZero,
  smaller,
  sumKnown,
  whenKnown,
} from '@veghe/values';

type Each<Inputs extends readonly Figure[], Value> = { [Index in keyof Inputs]: Value };

/** A line that exists only where the bank has something to put on it. */
export type Line = Figure | undefined;

export interface Derivation<Inputs extends readonly Figure[]> {
  readonly unit?: Unit;
  readonly from: Inputs;
  readonly value: (...known: Each<Inputs, Decimal>) => Known<Decimal>;
  /** Gets each input as people read it. */
  readonly formula: (...texts: Each<Inputs, string>) => string;
  readonly rules?: Working['rules'];
}

/** A figure calculated from others, which become its parts. It is in MDL unless it says otherwise. */
export function derived<const Inputs extends readonly Figure[]>(
  key: string,
  { unit = MDL, from, value, formula, rules }: Derivation<Inputs>,
): Figure {
  const result = whenKnown(
    from.map((input) => input.value),
    (...known) => value(...(known as Each<Inputs, Decimal>)),
  );
  return figure(key, unit, result, () => ({
    formula: formula(...(from.map((each) => shown(each.value, each.unit)) as Each<Inputs, string>)),
    rules,
    parts: from,
  }));
}

export function present(lines: readonly Line[]): Figure[] {
  return lines.filter((line) => line !== undefined);
}

/** The added lines less the subtracted ones, in the unit of the first. */
export function net(
  key: string,
  added: readonly Line[],
  subtracted: readonly Line[],
  rules: Working['rules'],
): Figure {
  const [plus, minus] = [present(added), present(subtracted)];
  const total = (parts: Figure[]): Known<Decimal> => sumKnown(parts.map(({ value }) => value));
  const terms = (parts: Figure[]): string[] =>
    parts.map((part) => `${part.key} ${shown(part.value, part.unit)}`);
  const value = whenKnown([total(plus), total(minus)], (a, b) => a.minus(b));
  return figure(key, plus[0]?.unit ?? MDL, value, () => ({
    formula: [terms(plus).join(' + ') || 'nothing', ...terms(minus)].join(' − '),
    rules,
    parts: [...plus, ...minus],
  }));
}

export function total(key: string, lines: readonly Line[], rules: Working['rules']): Figure {
  return net(key, lines, [], rules);
}

export function totalIfAny(key: string, lines: readonly Line[], rules: Working['rules']): Line {
  return present(lines).length === 0 ? undefined : total(key, lines, rules);
}

/** Like `net`, but not below zero. */
export function excess(...terms: Parameters<typeof net>): Figure {
  const { key, unit, value, working } = net(...terms);
  return figure(key, unit, whenKnown([value], notBelowZero), () => {
    const difference = working();
    return { ...difference, formula: `${difference.formula}, not below zero` };
  });
}

export function lesser(key: string, a: Figure, b: Figure, rules: Working['rules']): Figure {
  return derived(key, {
    from: [a, b],
    value: smaller,
    formula: (first, second) => `the lesser of ${a.key} ${first} and ${b.key} ${second}`,
    rules,
  });
}

/** A number of the rulebook as a figure, with the bank's override if it has one. */
export function ruleFigure(key: string, unit: Unit, rule: Rule, rules: Rules): Figure {
  const value = rules.value(rule);
  return figure(key, unit, value, () => {
    const override = rules.overrides.get(rule.id);
    return {
      formula: `${shown(value, unit)}, as ${override ? 'the bank has set it' : 'the rulebook has it'}`,
      rules: [rule],
      entries: override && [override.seq],
    };
  });
}

/** An amount times a rule's rate. A cap or threshold on a negative amount is zero. */
export function shareOf(key: string, base: Figure, rule: Rule, rules: Rules): Figure {
  return derived(key, {
    from: [base, ruleFigure(rule.id, 'share', rule, rules)],
    value: (amount, rate) => notBelowZero(amount).times(rate),
    formula: (amount, rate) => `${rate} of ${base.key} ${amount}, not below zero`,
    rules: [rule],
  });
}

/** The share of `amount` that `part` has in `whole`. An empty whole has nothing to share. */
export function proRata(
  key: string,
  [amount, part, whole]: readonly [Figure, Figure, Figure],
  rules: Working['rules'],
): Figure {
  return derived(key, {
    from: [amount, part, whole],
    value: (shared, own, all) => (all.isZero() ? all : shared.times(own).div(all)),
    formula: (shared, own, all) => `${shared} × ${own} ÷ ${all}`,
    rules,
  });
}

export function publishAll(sheet: Sheet, lines: readonly Line[]): void {
  for (const line of present(lines)) sheet.publish(line);
}

/** Publishes the keys as blocked, so that the snapshot lists each under its cause. */
export function publishBlocked(sheet: Sheet, keys: readonly string[], gap: Gap): void {
  const formula = gap.causes.map(({ message }) => message).join(' ');
  for (const key of keys) {
    const unit = key.startsWith('capital.ratio.') ? 'share' : MDL;
    sheet.publish(figure(key, unit, gap, () => ({ formula })));
  }
}

/** Whether the figure waits for a feed that the bank has never sent. */
export function awaitsFeed({ value }: Figure, feed: string): boolean {
  return isGap(value) && value.causes.some(({ subject }) => subject === `feed:${feed}`);
}
