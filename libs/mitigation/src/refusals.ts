import { type Figure, figure, type Sheet } from '@veghe/figures';
import { MITIGATION } from '@veghe/rulebook';
import { compareText, counted, Decimal, type Gap, ONE } from '@veghe/values';
import { type Outcome } from './allocation';
import { type Refusal } from './tally';
import { Ineligible } from './verdict';

/** A loan book secured on stock and vehicles would otherwise fill every snapshot. */
export const MAX_NOTICES = 20;

export function refusalsAmong(outcomes: readonly Outcome[]): Refusal[] {
  return outcomes.flatMap(({ protection, claim, offer }) =>
    offer instanceof Ineligible ? { protection, claim, reason: offer } : [],
  );
}

function byName(a: Refusal, b: Refusal): number {
  return compareText(a.protection.id, b.protection.id) || compareText(a.claim, b.claim);
}

/** One pass, as sorting every refusal each day would cost more than the rest of the close. */
function firstOf(refusals: readonly Refusal[]): Refusal[] {
  const first: Refusal[] = [];
  for (const refusal of refusals) {
    const last = first[MAX_NOTICES - 1];
    if (last !== undefined && byName(refusal, last) > 0) continue;
    first.push(refusal);
    first.sort(byName).splice(MAX_NOTICES);
  }
  return first;
}

function refusalFigure({ protection, claim, reason }: Refusal): Figure {
  return figure(`"${protection.id}" for "${claim}"`, 'count', ONE, () => ({
    formula: reason.toString(),
    rules: [MITIGATION.cite(reason.item)],
    entries: [protection.seq],
  }));
}

/** Publishes the number of refusals under `key`, with all in its working and the first as notices. */
export function reportRefusals(
  sheet: Sheet,
  key: string,
  refusals: readonly Refusal[],
  undecided: Gap | undefined,
): void {
  sheet.publish(
    figure(key, 'count', undecided ?? new Decimal(refusals.length), () => ({
      formula: 'one for each protection and each exposure for which it is not eligible',
      rules: [MITIGATION.cite('14 to 18')],
      parts: [...refusals].sort(byName).map(refusalFigure),
    })),
  );
  const note = (subject: string, message: string): void => {
    sheet.note({ kind: 'protection.ineligible', subject, figures: [key], message });
  };
  for (const { protection, claim, reason } of firstOf(refusals)) {
    note(protection.id, `"${protection.id}" does not count for "${claim}": ${reason.toString()}.`);
  }
  const rest = refusals.length - MAX_NOTICES;
  if (rest > 0) {
    note('*', `Not listed: ${counted(rest, 'more protection')}. To see all, explain ${key}.`);
  }
}
