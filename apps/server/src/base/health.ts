import { Injectable } from '@nestjs/common';

export interface Condition {
  /** `degraded` work goes on, but someone should look. A part that is `down` fails readiness. */
  readonly state: 'up' | 'degraded' | 'down';
  /** Shown without a token, so it names no bank. */
  readonly detail?: string;
}

export interface Readiness {
  readonly isReady: boolean;
  readonly parts: Readonly<Record<string, Condition>>;
}

/** What the parts of a running server say about themselves. */
@Injectable()
export class Health {
  private readonly checks = new Map<string, () => Condition>();
  private giveUp: (error: Error) => void = () => undefined;

  /** Settles when a part has failed for good. The process should then end, and be started anew. */
  readonly failure = new Promise<Error>((resolve) => (this.giveUp = resolve));

  watch(part: string, check: () => Condition): void {
    this.checks.set(part, check);
  }

  fail(part: string, error: Error): void {
    this.watch(part, () => ({ state: 'down', detail: 'It has failed: see the log.' }));
    this.giveUp(error);
  }

  readiness(): Readiness {
    const parts = Object.fromEntries([...this.checks].map(([part, check]) => [part, check()]));
    return { isReady: Object.values(parts).every(({ state }) => state !== 'down'), parts };
  }
}
