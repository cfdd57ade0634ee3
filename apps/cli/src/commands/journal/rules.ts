import { describeCitation, type Rule, RULES } from '@veghe/rulebook';
import { quoted, Refusal } from '@veghe/values';
import { print, printJson } from '../../output';
import { type CommonOptions } from '../../subcommand';
import { table } from '../../views/table';

function cellsOf(rule: Rule): string[] {
  const inForce = `${rule.from} to ${rule.until ?? 'date'}`;
  return [rule.id, rule.value.toString(), rule.mark, inForce, describeCitation(rule)];
}

export function rules(text: string | undefined, { json }: CommonOptions): void {
  const wanted = text?.toLowerCase() ?? '';
  const found = [...RULES.values()].filter(
    (rule) =>
      rule.mark === wanted || `${rule.id} ${describeCitation(rule)}`.toLowerCase().includes(wanted),
  );
  if (found.length === 0) throw new Refusal(`No rule matches ${quoted(wanted)}.`);
  if (json) found.forEach(printJson);
  else
    print(
      table(
        [['Rule', 'Value', 'Mark', 'In force', 'Source'], ...found.map(cellsOf)],
        ['left', 'right'],
      ),
    );
}
