import { type Fault, Refusal } from '@veghe/values';
import { transferHandlers } from 'comlink';

type PortableError = Pick<NodeJS.ErrnoException, 'name' | 'message' | 'stack' | 'code'> & {
  readonly faults?: readonly Fault[];
};

/** Lets a refusal keep its faults, and a storage error its code, on the way between threads. */
export function carryErrorsWhole(): void {
  const thrown = transferHandlers.get('throw');
  if (thrown === undefined) throw new Error('comlink has no handler for thrown values');
  thrown.serialize = (wrapper) => {
    const { name, message, stack, code, faults } = (wrapper as { value: PortableError }).value;
    return [{ name, message, stack, code, faults }, []];
  };
  thrown.deserialize = (portable) => {
    const { faults, ...error } = portable as PortableError;
    throw faults ? new Refusal(error.message, faults) : Object.assign(new Error(), error);
  };
}
