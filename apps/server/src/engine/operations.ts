import type { Engine } from '@veghe/engine';
import type { Status } from '@veghe/figures';
import type { Day } from '@veghe/values';
import { REPLAY_OPERATIONS } from './replay-operations';
import { observeClock } from '../delivery/clock/observe-clock';

/**
 * What `EngineThread.run` can ask of the live engine. Arguments and results cross threads, so they
 * are plain data. None may append an event: in a cluster only the journal topic does that.
 */
export const OPERATIONS = {
  status: (engine: Engine, bank: string, date?: Day): Status => engine.status(bank, date),
  observeClock,
  ...REPLAY_OPERATIONS,
} satisfies Record<string, (engine: Engine, ...parameters: never[]) => unknown>;

export type OperationName = keyof typeof OPERATIONS;

export type OperationParameters<Name extends OperationName> =
  Parameters<(typeof OPERATIONS)[Name]> extends [Engine, ...infer Rest] ? Rest : never;

export type OperationResult<Name extends OperationName> = Awaited<
  ReturnType<(typeof OPERATIONS)[Name]>
>;
