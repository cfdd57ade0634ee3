import { type Headroom, headroom, type HeadroomRequest } from '@veghe/replay';
import { grouped, parseDecimal } from '@veghe/values';
import { print, printJson } from '../../output';
import { type CommonOptions } from '../../subcommand';
import { alertLines } from '../../views/alerts';
import { indented, wrapped } from '../../views/table';
import { withEngine } from '../../with-engine';

function verdictLines({ date, what, side, quantity, unit, limits }: Headroom): string[] {
  if (quantity === undefined)
    return [`On ${date}, no limit that can be judged stops a ${side} of ${what}.`];
  return [
    `On ${date}, the largest ${side} of ${what} is ${grouped(parseDecimal(quantity), 0)} ${unit}.`,
    '',
    'One more would raise',
    ...indented(alertLines(limits)),
  ];
}

export async function showHeadroom(
  what: string,
  options: CommonOptions & Omit<HeadroomRequest, 'what'>,
): Promise<void> {
  const result = await withEngine(options, (bank, today) =>
    headroom(bank, today, { ...options, what }),
  );
  if (options.json) return printJson(result);
  const { standing, caveats } = result;
  print([
    ...verdictLines(result),
    ...(standing.length > 0 ? ['', 'These stand already', ...indented(alertLines(standing))] : []),
    ...caveats.flatMap((caveat) => ['', ...wrapped(caveat)]),
  ]);
}
