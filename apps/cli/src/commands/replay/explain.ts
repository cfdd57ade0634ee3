import { explain } from '@veghe/replay';
import { type Day } from '@veghe/values';
import { print, printJson } from '../../output';
import { type CommonOptions } from '../../subcommand';
import { explanationLines } from '../../views/explanation';
import { withEngine } from '../../with-engine';

interface ExplainOptions extends CommonOptions {
  readonly revision?: number;
  readonly asOf?: string;
  readonly part?: string;
  readonly depth: number;
  readonly limit: number;
  readonly page: number;
}

export async function explainFigure(
  key: string,
  date: Day,
  options: ExplainOptions,
): Promise<void> {
  const { revision, asOf, part, depth, limit, page } = options;
  const request = {
    key,
    date,
    revision,
    asOf,
    part,
    limit,
    depth: depth - 1,
    offset: (page - 1) * limit,
  };
  const explanation = await withEngine(options, (bank, today) => explain(bank, today, request));
  if (options.json) printJson(explanation);
  else print(explanationLines(explanation, page));
}
