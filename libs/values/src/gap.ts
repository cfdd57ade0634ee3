import { type Decimal, ZERO } from './decimal';

export interface GapCause {
  /** What is lacking, as `rate:SGD`. It is the subject of the `data.gap` alert. */
  readonly subject: string;
  /** A sentence that names the input and the event that supplies it. */
  readonly message: string;
  /** False where nothing is amiss, such as a feed that the bank has never sent. */
  readonly raisesAlert: boolean;
}

/** Stands in for a value that lacks an input, and spreads to whatever is calculated from it. */
export class Gap {
  constructor(readonly causes: readonly GapCause[]) {}

  /** An input that should be there. */
  static missing(subject: string, message: string): Gap {
    return new Gap([{ subject, message, raisesAlert: true }]);
  }

  /** An input that cannot be expected yet. It is listed, but alerts nobody. */
  static awaited(subject: string, message: string): Gap {
    return new Gap([{ subject, message, raisesAlert: false }]);
  }

  /** The gaps among these values as one, or nothing where all are known. */
  static among(values: Iterable<unknown>): Gap | undefined {
    let causes: Map<string, GapCause> | undefined;
    for (const value of values) {
      if (!(value instanceof Gap)) continue;
      causes ??= new Map();
      for (const cause of value.causes) causes.set(cause.message, cause);
    }
    return causes && new Gap([...causes.values()]);
  }
}

export type Known<T> = T | Gap;

type AllKnown<T extends readonly unknown[]> = { [K in keyof T]: Exclude<T[K], Gap> };

export function isGap(value: unknown): value is Gap {
  return value instanceof Gap;
}

/** Calculates from the inputs if all are known. Otherwise the result names every gap among them. */
export function whenKnown<const Inputs extends readonly unknown[], Result>(
  inputs: Inputs,
  calculate: (...known: AllKnown<Inputs>) => Known<Result>,
): Known<Result> {
  return Gap.among(inputs) ?? calculate(...(inputs as AllKnown<Inputs>));
}

export function allKnown<T>(values: readonly Known<T>[]): Known<readonly T[]> {
  return Gap.among(values) ?? (values as readonly T[]);
}

export function sumKnown(amounts: Iterable<Known<Decimal>>): Known<Decimal> {
  let total = ZERO;
  const gaps: Gap[] = [];
  for (const amount of amounts) {
    if (isGap(amount)) gaps.push(amount);
    else total = total.plus(amount);
  }
  return Gap.among(gaps) ?? total;
}

/** decimal.js would give `NaN` or `Infinity`, which pass every limit unnoticed. */
export function ratio(part: Decimal, whole: Decimal, ifZero: () => Gap): Known<Decimal> {
  return whole.isZero() ? ifZero() : part.div(whole);
}
