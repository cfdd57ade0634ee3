import { type Command } from 'commander';
import { lazily, subcommand } from '../../subcommand';

export function addFileCommands(program: Command): void {
  subcommand(program, 'ingest', 'append events from files, all or none', [
    'veghe ingest events.jsonl',
  ])
    .argument('<file...>', 'JSON Lines; - is standard input')
    .action(lazily(async () => (await import('./ingest')).ingest));
}
