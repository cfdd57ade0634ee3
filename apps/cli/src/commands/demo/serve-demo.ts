import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type DemoBank } from '@veghe/demo';
import { type BankEvent } from '@veghe/events';
import { Journal } from '@veghe/journal';
import { signInLink, startServer } from '../../../../server/src';
import { Submissions } from '../../../../server/src/engine';
import { using } from '../../data-folder';
import { print } from '../../output';
import { type CommonOptions } from '../../subcommand';
import { serveUntilStopped } from '../cluster/serve';
import { runDemo } from './run-demo';

const TRADE_EVERY_MILLISECONDS = 4000;

function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'veghe-demo-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export async function serveDemo(
  made: DemoBank,
  options: CommonOptions & { readonly port?: number; readonly isKept: boolean },
): Promise<void> {
  const data = options.isKept ? options.data : temporaryFolder();
  await using(Journal.openOrCreate(data), (journal) => runDemo(made, journal, options));

  // None of the user's settings apply: a made-up bank must never reach real brokers.
  const server = await startServer({
    data,
    port: options.port ?? 0,
    env: { VEGHE_LOG_LEVEL: 'warn' },
  });
  const stopped = serveUntilStopped(server);
  const send = async (events: readonly BankEvent[]): Promise<void> => {
    const bytes = Buffer.from(events.map((event) => JSON.stringify(event)).join('\n'));
    await server.app
      .get(Submissions)
      .submit({ bank: made.bank, actor: 'demo', input: { name: 'demo', bytes } });
  };
  await send(made.openNextDay());
  setInterval(() => {
    send(made.tick()).catch((err: unknown) => server.log.warn({ err }, 'The demo could not trade'));
  }, TRADE_EVERY_MILLISECONDS);

  print([
    '',
    'The bank is still trading. This link signs one browser in:',
    '',
    `  ${signInLink(server, { name: 'Demo', role: 'write', banks: [made.bank] })}`,
    '',
    'Ctrl+C stops it.',
  ]);
  await stopped;
}
