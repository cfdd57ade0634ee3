import { type Writable } from 'node:stream';
import { type Change } from '@veghe/journal';
import { changeFrame, frame } from './frames';

/** A reader that has taken nothing for this many pings is dropped. It can resume. */
const MAX_STALLED_PINGS = 4;

/** What a stream tells of. */
export interface Source {
  /** The next few. */
  changesAfter(number: number): readonly Change[];
  /** The same buffer for as long as the running figures are the same. */
  status(): Buffer | undefined;
}

/**
 * One open stream. Nothing is queued for it: while its socket is full it gets nothing, and then it
 * catches up from the journal. So a slow reader costs one socket's buffer, and misses no alert.
 */
export class Reader {
  private lastStatus: Buffer | undefined;
  private stalledPings = 0;

  constructor(
    private readonly socket: Writable,
    private readonly source: Source,
    private position: number,
    private readonly isAllowed: () => boolean,
  ) {}

  catchUp(): void {
    this.stalledPings = 0;
    this.sendChanges();
    this.sendStatus();
  }

  sendChanges(): void {
    while (!this.socket.writableNeedDrain) {
      const changes = this.source.changesAfter(this.position);
      if (changes.length === 0) return;
      for (const change of changes) {
        if (!this.send(changeFrame(change))) return;
        this.position = change.number;
      }
    }
  }

  sendStatus(): void {
    const status = this.source.status();
    if (status !== undefined && status !== this.lastStatus && this.send(status)) {
      this.lastStatus = status;
    }
  }

  ping(): void {
    if (this.send(frame('ping', {}))) return;
    this.stalledPings += 1;
    if (this.stalledPings >= MAX_STALLED_PINGS) this.socket.destroy();
  }

  private send(text: string | Buffer): boolean {
    const { socket } = this;
    if (socket.writableNeedDrain || socket.writableEnded || socket.destroyed) return false;
    const isAllowed = this.isAllowed();
    if (isAllowed) socket.write(text);
    else socket.end();
    return isAllowed;
  }
}
