import { type Context, createContext, useContext } from 'react';

/** A context that has no default, and the hook that reads it. */
export function requiredContext<Value>(name: string): [Context<Value | undefined>, () => Value] {
  const context = createContext<Value | undefined>(undefined);
  function useValue(): Value {
    const value = useContext(context);
    if (value === undefined) throw new Error(`No ${name} is provided here`);
    return value;
  }
  return [context, useValue];
}
