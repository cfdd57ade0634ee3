import { type Command } from 'commander';
import { lazily, subcommand } from '../../subcommand';
import { withReadingFlags } from './reading-flags';

export function addFileCommands(program: Command): void {
  const ingest = subcommand(program, 'ingest', 'append events from files, all or none', [
    'veghe ingest events.jsonl rates.xml',
  ]);
  withReadingFlags(ingest)
    .argument('<file...>', "JSON Lines, CSV, TSV, xlsx or the NBM's rates; - is standard input")
    .action(lazily(async () => (await import('./ingest')).ingest));
}
