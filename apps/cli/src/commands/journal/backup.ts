import { backUp } from '@veghe/journal';
import { print, printJson } from '../../output';
import { type CommonOptions } from '../../subcommand';

export function backup(target: string, { data, json }: CommonOptions): void {
  const made = backUp(data, target);
  if (json) return printJson(made);
  print([
    `Copied ${made.files.join(', ')} to ${made.folder}. To restore, use that folder as --data.`,
    ...Object.entries(made.banks).map(
      ([bank, { seq, hash }]) => `  ${bank}: checked up to entry ${seq}, hash ${hash}`,
    ),
  ]);
}
