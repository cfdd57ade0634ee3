import {
  type AttributedChange,
  type Cause,
  CAUSES,
  diff,
  type DiffSide,
  type ViewpointRequest,
} from '@veghe/replay';
import { print, printJson } from '../../output';
import { type CommonOptions } from '../../subcommand';
import { alertMoveLines, changeLines, signed } from '../../views/changes';
import { withEngine } from '../../with-engine';

interface DiffOptions extends CommonOptions {
  readonly figure?: readonly string[];
  readonly all?: boolean;
}

const CAUSE_NAMES: Readonly<Record<Cause, string>> = {
  time: 'the passing of time',
  rules: 'rules and definitions',
  exchangeRates: 'exchange rates',
  prices: 'prices',
  balances: 'balances',
  trades: 'trades',
};

function causeRows({ key, causes, inseparable = [] }: AttributedChange): string[][] {
  const rows: string[][] = [];
  let joined: string[] = [];
  for (const cause of CAUSES) {
    joined.push(CAUSE_NAMES[cause]);
    if (inseparable.includes(cause)) continue;
    const part = causes?.[cause] ?? '0';
    if (/[1-9]/.test(part)) rows.push([`    ${joined.join(' and ')}`, '', '', signed(key, part)]);
    joined = [];
  }
  return rows;
}

function heading({ date, revision }: DiffSide): string {
  return revision === 0 ? `${date} running` : `${date}@${revision}`;
}

export async function diffDays(
  a: ViewpointRequest,
  b: ViewpointRequest,
  options: DiffOptions,
): Promise<void> {
  const found = await withEngine(options, (bank, today) => diff(bank, today, a, b));
  const { figure: prefixes } = options;
  const changes = found.changes.filter(
    ({ key }) => prefixes?.some((prefix) => key.startsWith(prefix)) ?? true,
  );
  if (options.json) return printJson({ ...found, changes });
  print([
    ...changeLines(changes, {
      headings: [heading(found.before), heading(found.after)],
      showsAll: options.all === true || prefixes !== undefined,
      details: causeRows,
    }),
    '',
    ...alertMoveLines(found),
  ]);
}
