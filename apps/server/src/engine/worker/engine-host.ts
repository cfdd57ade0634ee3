import { Injectable } from '@nestjs/common';
import { Engine } from '@veghe/engine';
import { Journal } from '@veghe/journal';
import { Refusal } from '@veghe/values';
import { type OperationName, OPERATIONS } from '../operations';
import { type Submission, type Submitted } from '../submissions';
import { candidatesOf } from './read-input';

/** What the main thread can call. */
@Injectable()
export class EngineHost {
  constructor(
    private readonly engine: Engine,
    private readonly journal: Journal,
  ) {}

  async ingest(submission: Submission): Promise<Submitted> {
    const { actor, bank } = submission;
    const notes: string[] = [];
    const candidates = candidatesOf(submission, this.journal, notes);
    const [receipt] = await this.engine.ingest(candidates, { actor, onlyBank: bank });
    if (receipt === undefined) throw new Refusal('There were no events to append.');
    return { outcome: 'applied', receipt, notes };
  }

  run(name: OperationName, parameters: readonly unknown[]): unknown {
    return Reflect.apply(OPERATIONS[name], undefined, [this.engine, ...parameters]);
  }

  close(): void {
    this.journal.close();
  }
}
