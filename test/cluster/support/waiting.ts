import { setTimeout as sleep } from 'node:timers/promises';

/** Generous, as the machine may be busy. A test that passes never waits this long. */
const DEADLINE_MILLISECONDS = 240_000;

/** Tries until `attempt` stops throwing. At the deadline its last error is the test's failure. */
export async function eventually<Result>(attempt: () => Result | Promise<Result>): Promise<Result> {
  const deadline = Date.now() + Number(process.env['VEGHE_TEST_DEADLINE'] ?? DEADLINE_MILLISECONDS);
  for (let pause = 20; ; pause = Math.min(pause * 1.5, 400)) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(pause);
    }
  }
}
