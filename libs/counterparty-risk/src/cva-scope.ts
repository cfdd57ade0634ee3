import { type Figure, figure, type Sheet, shown, sumOfParts } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { CVA } from '@veghe/rulebook';
import { isGap, type Known, MDL, whenKnown } from '@veghe/values';
import { type CvaInput } from './assessment';
import { type AssessedPool } from './assessments';
import { exemptionOf } from './cva-party';

export type Book = ReadonlyMap<string, readonly AssessedPool[]>;

export interface CvaScope {
  /** By counterparty. A gap, where it is not known whether its trades count. */
  readonly inputs: ReadonlyMap<string, Known<readonly CvaInput[]>>;
  /** Why something was left out, for the working. */
  readonly exclusions: readonly Figure[];
}

/** Item 7: securities financing counts once it reaches a share of eligible capital. */
function financingTest(
  sheet: Sheet,
  pools: readonly AssessedPool[],
  { rules }: Reference,
): { counts: Known<boolean>; verdict: Figure } {
  const exposures = pools.flatMap(({ cva }) => cva?.exposure ?? []);
  const total = sheet.publish(sumOfParts('cva.financingExposure', MDL, exposures, [CVA.cite('7')]));
  const capital = sheet.need('ownFunds.eligibleCapital');
  const threshold = rules.value(CVA.financingThreshold);
  const counts = whenKnown([total.value], (exposure) =>
    exposure.isZero()
      ? false
      : whenKnown([capital.value], (funds) => exposure.gte(funds.times(threshold))),
  );
  const verdict = figure('securities financing', MDL, total.value, () => ({
    formula: `${counts === false ? 'left out, as it is under' : 'counts from'} ${shown(threshold, 'share')} of eligible capital ${shown(capital.value, MDL)}`,
    rules: [CVA.financingThreshold],
    parts: [total, capital],
  }));
  return { counts, verdict };
}

/** Items 6 to 9. */
export function cvaScope(sheet: Sheet, book: Book, reference: Reference): CvaScope {
  const exclusions: Figure[] = [];
  const candidates = new Map<string, AssessedPool[]>();
  for (const [id, pools] of book) {
    const party = reference.counterparties.get(id);
    const item = party && exemptionOf(party.data);
    if (party === undefined || item === undefined) {
      candidates.set(
        id,
        pools.filter(({ cva }) => cva !== undefined),
      );
      continue;
    }
    const { value } = sheet.need(`counterparty.exposure.${id}`);
    const working = { formula: 'exempt', rules: [CVA.cite(item)], entries: [party.seq] };
    exclusions.push(figure(`exposure to "${id}", left out`, MDL, value, () => working));
  }

  const financing = [...candidates.values()].flat().filter(({ place }) => place.isFinancing);
  const test = financing.length > 0 ? financingTest(sheet, financing, reference) : undefined;
  if (test !== undefined) exclusions.push(test.verdict);

  const inputs = new Map<string, Known<readonly CvaInput[]>>();
  for (const [id, pools] of candidates) {
    const counted = pools.filter(({ place }) => !place.isFinancing || test?.counts !== false);
    if (counted.length === 0) continue;
    const isUndecided = isGap(test?.counts) && counted.some(({ place }) => place.isFinancing);
    const doubts = [reference.counterparty(id), isUndecided ? test.counts : undefined];
    inputs.set(
      id,
      whenKnown(doubts, () => counted.flatMap(({ cva }) => cva ?? [])),
    );
  }
  return { inputs, exclusions };
}
