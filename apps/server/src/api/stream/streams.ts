import { type OutgoingHttpHeaders, type ServerResponse } from 'node:http';
import { Inject, Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { Journal } from '@veghe/journal';
import { counted } from '@veghe/values';
import { asyncScheduler, interval, Observable, Subscription, throttleTime } from 'rxjs';
import { LOG, type Logger } from '../../base';
import { Holdings, JournalWatch } from '../../engine';
import { ApiLimits } from '../api-limits';
import { HttpProblem } from '../problems';
import { type Call, notHeldHere } from '../route';
import { BankSource } from './bank-source';
import { frame, idAt, numberOf } from './frames';
import { Reader } from './reader';

/** Alerts go out at once. The figures are large, and no eye follows more than four a second. */
const STATUS_MILLISECONDS = 250;
const PING_MILLISECONDS = 15_000;
const RECONNECT_MILLISECONDS = 2000;

const HEADERS = { 'content-type': 'text/event-stream; charset=utf-8', 'x-accel-buffering': 'no' };

interface Open {
  readonly reader: Reader;
  readonly source: BankSource;
  readonly actor: string;
  readonly response: ServerResponse;
}

/** The open streams, and the clocks that feed them. */
@Injectable()
export class Streams implements OnModuleInit, OnModuleDestroy {
  private readonly all = new Set<Open>();
  private readonly sources = new Map<string, BankSource>();
  private readonly running = new Subscription();

  constructor(
    private readonly journal: Journal,
    private readonly watch: JournalWatch,
    private readonly holdings: Holdings,
    private readonly limits: ApiLimits,
    @Inject(LOG) private readonly log: Logger,
  ) {}

  onModuleInit(): void {
    const commits = new Observable<void>((each) => this.watch.subscribe(() => each.next()));
    const paced = throttleTime(STATUS_MILLISECONDS, asyncScheduler, {
      leading: true,
      trailing: true,
    });
    this.running.add(commits.subscribe(() => this.forAll(({ reader }) => reader.sendChanges())));
    this.running.add(commits.pipe(paced).subscribe(() => this.sendStatuses()));
    this.running.add(
      interval(PING_MILLISECONDS).subscribe(() => this.forAll(({ reader }) => reader.ping())),
    );
  }

  onModuleDestroy(): void {
    this.running.unsubscribe();
    for (const { response } of this.all) response.end();
  }

  open(bank: string, { caller: { actor }, stillStands, reply }: Call): void {
    const { journal, holdings } = this;
    if (!holdings.isCurrent(bank)) throw notHeldHere(bank);
    this.assertRoomFor(actor);

    const lastId = reply.request.headers['last-event-id']?.toString();
    const resumed = lastId ? numberOf(journal, lastId) : undefined;
    const position = resumed ?? journal.changes.lastNumber();
    const first = frame(
      lastId && resumed === undefined ? 'reset' : 'ping',
      {},
      idAt(journal, position),
    );
    const source = this.sources.get(bank) ?? new BankSource(journal, bank);
    source.reload();

    const response = reply.hijack().raw;
    // A caller that left while its token was checked has no "close" to come.
    if (response.destroyed) return;
    response.writeHead(200, { ...(reply.getHeaders() as OutgoingHttpHeaders), ...HEADERS });
    response.write(`retry: ${RECONNECT_MILLISECONDS}\n${first}`);
    const isAllowed = (): boolean => stillStands() && holdings.isCurrent(bank);
    const open = {
      reader: new Reader(response, source, position, isAllowed),
      source,
      actor,
      response,
    };
    const catchUp = (): void => this.guarded(open, ({ reader }) => reader.catchUp());
    this.sources.set(bank, source);
    this.all.add(open);
    response.on('drain', catchUp).on('close', () => {
      this.all.delete(open);
      if (![...this.all].some((other) => other.source === source)) this.sources.delete(bank);
    });
    catchUp();
  }

  private assertRoomFor(actor: string): void {
    const most = this.limits.streamsPerCaller;
    if ([...this.all].filter((open) => open.actor === actor).length < most) return;
    throw new HttpProblem(429, `A caller may have ${counted(most, 'stream')} open.`);
  }

  private sendStatuses(): void {
    const stale = new Set(this.sources.values());
    this.forAll(({ reader, source }) => {
      if (stale.delete(source)) source.reload();
      reader.sendStatus();
    });
  }

  private forAll(work: (open: Open) => void): void {
    for (const open of this.all) this.guarded(open, work);
  }

  /** A stream that cannot be served is cut, so that its reader knows and resumes. */
  private guarded(open: Open, work: (open: Open) => void): void {
    try {
      work(open);
    } catch (err) {
      this.log.error({ err }, 'A stream failed');
      open.response.destroy();
    }
  }
}
