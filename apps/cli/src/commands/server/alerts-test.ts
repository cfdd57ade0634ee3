import { join } from 'node:path';
import { readDeliverySettings, SETTINGS_FILE, type Trial, tryChannels } from '@veghe/delivery';
import { counted, quoted, Refusal } from '@veghe/values';
import { type Command } from 'commander';
import { print, printJson } from '../../output';
import { type CommonOptions } from '../../subcommand';
import { table } from '../../views/table';

interface TestOptions extends CommonOptions {
  readonly channel?: string;
}

function cellsOf({ destination, type, failure }: Trial): string[] {
  return [destination, type, failure === undefined ? 'delivered' : `FAILED: ${failure}`];
}

export async function testChannels(_own: TestOptions, command: Command): Promise<void> {
  // `alerts` has the common options too, and takes them wherever they stand.
  const { data, bank, json, channel } = command.optsWithGlobals<TestOptions>();
  const { channels } = readDeliverySettings(data, process.env);
  if (channels.length === 0) {
    const file = join(data, SETTINGS_FILE);
    throw new Refusal(`No channel is set. Write ${file}, or name a file with VEGHE_DELIVERY.`);
  }
  const chosen = channels.filter(({ name }) => name === (channel ?? name));
  if (channel !== undefined && chosen.length === 0) {
    const names = channels.map(({ name }) => name).join(', ');
    throw new Refusal(`There is no channel ${quoted(channel)}. The channels are: ${names}.`);
  }

  const trials = await tryChannels(chosen, bank ?? 'veghe');
  if (json) trials.forEach(printJson);
  else print(table(trials.map(cellsOf)));
  const failed = trials.filter(({ delivered }) => !delivered).length;
  if (failed > 0) throw new Refusal(`${failed} of ${counted(trials.length, 'message')} failed.`);
}
