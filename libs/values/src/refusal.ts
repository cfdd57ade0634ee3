/** One thing wrong with an input, and where. */
export interface Fault {
  readonly file?: string;
  readonly line?: number;
  readonly field?: string;
  readonly cause: string;
}

export const MAX_LISTED_FAULTS = 20;

/** A request that was turned down for a reason its sender can mend. Nothing was changed. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    message: string,
    readonly faults: readonly Fault[] = [],
  ) {
    super(message);
  }
}

/** `rates.csv:12: data.rate: must be above zero` */
export function describeFault({ file, line, field, cause }: Fault): string {
  const place =
    file === undefined ? line && `line ${line}` : [file, line].filter(Boolean).join(':');
  return [place, field, cause].filter(Boolean).join(': ');
}

const QUOTED_LENGTH = 40;

/** Outside input as a message may repeat it: quoted, escaped and short. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text);
}
