import { Injectable } from '@nestjs/common';
import type { BankReceipt } from '@veghe/engine';
import type { ReadOptions } from '@veghe/importers';
import { EngineMetrics } from './engine-metrics';
import { EngineThread } from './engine-thread';

/** A request's body or an uploaded file: anything that `veghe ingest` reads. */
export interface Input {
  /** What faults call it. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** For a table, as the command's `--type` and `--date`. */
  readonly options?: Omit<ReadOptions, 'bank' | 'journal' | 'onNote'>;
}

export interface Submission {
  /** The events of any other bank are refused. */
  readonly bank: string;
  readonly actor: string;
  /** The only name in which an alert may be acknowledged. */
  readonly signer?: string;
  readonly input: Input;
}

/** In a cluster the events are durable in Kafka, and reach the journal a moment later. */
export type Submitted = (
  | { readonly outcome: 'applied'; readonly receipt: BankReceipt }
  | { readonly outcome: 'queued'; readonly events: number }
) & {
  /** What the reader inferred or skipped. */
  readonly notes: readonly string[];
};

/** The way in for events. It takes all of a submission, or with a `Refusal` none of it. */
export abstract class Submissions {
  abstract submit(submission: Submission): Promise<Submitted>;
}

@Injectable()
export class EmbeddedSubmissions implements Submissions {
  constructor(
    private readonly thread: EngineThread,
    private readonly metrics: EngineMetrics,
  ) {}

  async submit(submission: Submission): Promise<Submitted> {
    const { receipt, notes, activity } = await this.thread.call((host) => host.ingest(submission));
    this.metrics.record(activity);
    return { outcome: 'applied', receipt, notes };
  }
}
