import { counted, type Day } from '@veghe/values';

const QUIET_MILLISECONDS = 300;
const REDRAW_MILLISECONDS = 100;
const CLEAR_LINE = '\r\u001b[K';

export interface Progress {
  readonly onRead: (count: number) => void;
  readonly onClosedDay: (day: Day) => void;
  readonly show: (text: string) => void;
}

/** Shows one changing line on a terminal while long work runs, and nothing anywhere else. */
export async function withProgress<Result>(
  work: (progress: Progress) => Result | Promise<Result>,
): Promise<Result> {
  let nextDraw = performance.now() + QUIET_MILLISECONDS;
  const show = (text: string): void => {
    if (!process.stderr.isTTY || performance.now() < nextDraw) return;
    nextDraw = performance.now() + REDRAW_MILLISECONDS;
    process.stderr.write(`${CLEAR_LINE}${text}…`);
  };
  try {
    return await work({
      show,
      onRead: (count) => show(`Read ${counted(count, 'event')}`),
      onClosedDay: (day) => show(`Closed ${day}`),
    });
  } finally {
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
  }
}
