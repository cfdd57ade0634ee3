import { readEvent, type Validation } from '@veghe/events';
import { type Fault } from '@veghe/values';

/** A valid event as the journal writes it, a line's faults, or nothing for an empty line. */
export type Verdict = string | readonly Fault[] | undefined;

export function readLine(line: string): Validation | undefined {
  // Trimming also drops the byte-order marks of files that were joined.
  const json = line.trim();
  return json === '' ? undefined : readEvent(json);
}

export function verdictOn(line: string): Verdict {
  const read = readLine(line);
  return read?.event ? JSON.stringify(read.event) : read?.faults;
}
