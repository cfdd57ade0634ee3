import { withBank } from '../../data-folder';
import { print, printJson } from '../../output';
import { type CommonOptions } from '../../subcommand';
import { alertRecordLines } from '../../views/alerts';

export function alerts(options: CommonOptions & { readonly all?: boolean }): Promise<void> {
  return withBank(options, (bank) => {
    const records = options.all ? bank.alerts.all() : bank.alerts.open();
    if (options.json) records.forEach(printJson);
    else print(alertRecordLines(records));
  });
}
