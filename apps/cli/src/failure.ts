import { describeStorageError } from '@veghe/journal';
import { describeFault, Refusal } from '@veghe/values';
import { tell } from './output';

export function reportFailure(error: unknown): void {
  if (error instanceof Refusal) {
    tell(error.message);
    for (const fault of error.faults) tell(`  ${describeFault(fault)}`);
    return;
  }
  const message = error instanceof Error ? error.message : String(error);
  tell(describeStorageError(error) ?? `Failed: ${message}`);
  if (process.env['VEGHE_DEBUG'] !== undefined) console.error(error);
}
