import { type Sheet } from '@veghe/figures';
import { COMMENCEMENTS, LATER_ACTS, type LaterAct, type Mark } from '@veghe/rulebook';
import { isGap } from '@veghe/values';

const SINCE: Readonly<Record<Mark, string>> = {
  nbm: 'It is in force from',
  press: 'A secondary source has it in force from',
  eu: "The EU's counterpart is in force from",
  unconfirmed: 'Its first day is not known, but is not before',
};

function describe({ act, effect, from, mark }: LaterAct): string {
  return `Decision ${act} ${effect}. ${SINCE[mark]} ${from}. Its text was not available, so these figures follow the earlier rules: check them against it.`;
}

function hasFiguresOf(sheet: Sheet, family: string): boolean {
  const prefix = family.replace('*', '');
  return [...sheet.figures.values()].some(
    ({ key, value }) => key.startsWith(prefix) && !isGap(value),
  );
}

/** Says where a day's figures follow a text that had been changed, or was not yet in force. */
export function noteActsInForce(sheet: Sheet): void {
  for (const act of LATER_ACTS.filter(({ from }) => from <= sheet.day)) {
    sheet.note({
      kind: 'rule.later-act',
      subject: act.act,
      figures: act.figures,
      message: describe(act),
    });
  }
  for (const { regulation, from, figures } of COMMENCEMENTS) {
    if (from <= sheet.day || !figures.some((family) => hasFiguresOf(sheet, family))) continue;
    sheet.note({
      kind: 'rule.not-in-force',
      subject: regulation,
      figures,
      message: `Regulation ${regulation} came into force on ${from}. These figures apply it to an earlier day, on which it did not bind the bank.`,
    });
  }
}
