import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Outgoing } from '@veghe/topics';

const PART_LENGTH = 800_000;

/** Keeps checked events on disk until they are sent, as standard input cannot be read twice. */
export class Spool {
  private readonly folder = mkdtempSync(join(tmpdir(), 'veghe-publish-'));
  private readonly files: string[] = [];
  private part: Outgoing[] = [];
  private length = 0;

  add(event: Outgoing): void {
    this.part.push(event);
    this.length += event.text.length;
    if (this.length < PART_LENGTH) return;
    const file = join(this.folder, `${this.files.length}.json`);
    writeFileSync(file, JSON.stringify(this.part));
    this.files.push(file);
    [this.part, this.length] = [[], 0];
  }

  *parts(): Generator<Outgoing[]> {
    for (const file of this.files) yield JSON.parse(readFileSync(file, 'utf8')) as Outgoing[];
    yield this.part;
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
