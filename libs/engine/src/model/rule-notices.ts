import { type Sheet } from '@veghe/figures';
import { type Rules } from '@veghe/reference';
import { describeCitation, type Mark, type Rule, RULES } from '@veghe/rulebook';
import { groupBy } from '@veghe/values';

const DOUBTS: Readonly<Record<Exclude<Mark, 'nbm'>, string>> = {
  press: "come from a secondary source, not from the NBM's text",
  eu: "are the EU's, as the NBM's own text was not available",
  unconfirmed: 'are not confirmed by any source',
};

function noteUncertainRules(sheet: Sheet, rules: Rules): void {
  const standing = [...sheet.uncertainRules.keys()].filter(({ id }) => !rules.overrides.has(id));
  const sourceOf = (rule: Rule): string => `${rule.mark} ${describeCitation(rule)}`;
  for (const same of groupBy(standing, sourceOf).values()) {
    const [first] = same;
    if (first === undefined || first.mark === 'nbm') continue;
    const figures = new Set(same.flatMap((rule) => [...(sheet.uncertainRules.get(rule) ?? [])]));
    const ids = same.map(({ id }) => id).sort();
    sheet.note({
      kind: `rule.${first.mark}`,
      subject: describeCitation(first),
      figures: [...figures].sort(),
      message: `The values used for ${describeCitation(first)} ${DOUBTS[first.mark]}. Check them, and send rule.overridden where they differ: ${ids.join(', ')}.`,
    });
  }
}

function noteOverrides(sheet: Sheet, rules: Rules): void {
  for (const { data } of rules.overrides.values()) {
    const rule = RULES.get(data.rule);
    if (rule === undefined) continue;
    sheet.note({
      kind: 'rule.overridden',
      subject: rule.id,
      figures: [...(sheet.uncertainRules.get(rule) ?? [])].sort(),
      message: `The bank has set ${rule.id} to ${rules.value(rule).toString()}. The rulebook has ${rule.value.toString()} (${describeCitation(rule)}).`,
    });
  }
}

/** Tells the reader where a figure rests on anything but the NBM's own word. */
export function noteRules(sheet: Sheet, rules: Rules): void {
  noteUncertainRules(sheet, rules);
  noteOverrides(sheet, rules);
}
