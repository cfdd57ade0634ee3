import { type BankEvent, type EventType, validateEvent } from '@veghe/events';
import { type Fault } from '@veghe/values';

/** Days, amounts and currencies are checked on the way in, so a caller writes plain strings. */
type Unchecked<Value> = Value extends { readonly brand: string }
  ? string
  : Value extends readonly (infer Item)[]
    ? readonly Unchecked<Item>[]
    : Value extends object
      ? { readonly [Key in keyof Value]: Unchecked<Value[Key]> }
      : Value;

/** An event as a program writes it. `VegheEvent<'trade.booked'>` is one type of them. */
export type VegheEvent<Type extends EventType = EventType> = Unchecked<BankEvent<Type>>;

/** Why an event would be refused by itself. None, if it is valid. */
export function checkEvent(event: unknown): readonly Fault[] {
  return validateEvent(event).faults ?? [];
}
