import { type Command } from 'commander';
import { lazily, subcommand } from '../../subcommand';

export function addReplayCommands(program: Command): void {
  subcommand(program, 'replay', 'check the hash chain, and recompute every snapshot', [
    'veghe replay --verify',
  ])
    .requiredOption('--verify', 'compare the replay with what is stored')
    .action(lazily(async () => (await import('./verify')).verifyJournal));
}
