import { type Command } from 'commander';
import { lazily, portArgument, subcommand } from '../../subcommand';
import { withReadingFlags } from '../files/reading-flags';

export function addClusterCommands(program: Command): void {
  subcommand(program, 'serve', 'run the API and the dashboard, and with brokers set, the cluster', [
    'veghe serve --data books --port 8080',
    'VEGHE_KAFKA_BROKERS=kafka:9092 VEGHE_REDIS_URL=redis://redis veghe serve',
  ])
    .option(
      '--port <n>',
      'the port: VEGHE_PORT or 8080 by default, a free one with 0',
      portArgument,
    )
    .option('--host <address>', 'the address to listen on: VEGHE_HOST or 127.0.0.1 by default')
    .action(lazily(async () => (await import('./serve')).serve));

  const publish = subcommand(
    program,
    'publish',
    'send files to the Kafka topics, once all of them are found good',
    [
      'VEGHE_KAFKA_BROKERS=kafka:9092 veghe publish events.jsonl',
      'veghe publish --bank demo rates.xml',
      'veghe export --data books | veghe publish -',
    ],
  );
  withReadingFlags(publish)
    .argument('<file...>', 'anything that ingest reads; - is standard input')
    .action(lazily(async () => (await import('./publish')).publish));
}
