import { type Day } from '@veghe/values';
import { type z } from 'zod';

type Name<Data> = keyof Data & string;

/** Checks across the fields of one event. */
export class Checks<Data extends object> {
  constructor(
    private readonly data: Data,
    private readonly context: z.RefinementCtx,
  ) {}

  refuse(name: Name<Data>, message: string): void {
    this.context.addIssue({ code: 'custom', path: [name], message });
  }

  needs(name: Name<Data>, other: Name<Data>): void {
    if (this.has(name) && !this.has(other)) this.refuse(other, `is missing: ${name} needs it`);
  }

  together(one: Name<Data>, other: Name<Data>): void {
    this.needs(one, other);
    this.needs(other, one);
  }

  excludes(name: Name<Data>, other: Name<Data>): void {
    if (this.has(name) && this.has(other)) this.refuse(other, `cannot be given with ${name}`);
  }

  differ(one: Name<Data>, other: Name<Data>): void {
    if (this.data[one] === this.data[other]) this.refuse(other, `must differ from ${one}`);
  }

  inOrder(first: Name<Data>, second: Name<Data>): void {
    const [from, to] = [this.data[first], this.data[second]] as (Day | undefined)[];
    if (from && to && to <= from) this.refuse(second, `must be after ${first}, ${from}`);
  }

  distinct(name: Name<Data>, values: readonly string[]): void {
    if (new Set(values).size < values.length) this.refuse(name, 'must not name anything twice');
  }

  private has(name: Name<Data>): boolean {
    return this.data[name] !== undefined && this.data[name] !== false;
  }
}

/** A refinement that runs only once every field is well formed. */
export function acrossFields<Data extends object>(
  check: (checks: Checks<Data>, data: Data) => void,
): (data: Data, context: z.RefinementCtx) => void {
  return (data, context) => {
    if (context.issues.length === 0) check(new Checks(data, context), data);
  };
}
