import { counted, Gap, sortedBy } from '@veghe/values';
import { type Exposure, isClaim } from '../exposure';
import { type Line } from './line';

/** Fewer than a snapshot lists of one kind, so that the count of the rest is never cut off. */
const NAMED_EXPOSURES = 19;

export function unknownCounterparty({ exposure, counterparty }: Exposure): Gap {
  return Gap.missing(
    `counterparty:${counterparty}`,
    `Exposure "${exposure}" names counterparty "${counterparty}", which is not defined: send counterparty.defined.`,
  );
}

/** A field that the contract lets a bank leave out, but that this kind of exposure needs. */
export function missingField(data: Exposure): Gap | undefined {
  const { exposure, kind, counterparty, offBalance } = data;
  const needsParty =
    kind !== 'other' && kind !== 'equity' && isClaim(data) && data.specialItem === undefined;
  let field: string | undefined;
  if (kind === 'commitment' && offBalance === undefined) field = 'offBalance';
  else if (counterparty === undefined && needsParty && !data.basket) field = 'counterparty';
  if (field === undefined) return undefined;
  return Gap.missing(
    `exposure:${exposure}`,
    `Exposure "${exposure}" is a ${kind} without "${field}": send exposure.reported again with it.`,
  );
}

/** The first few by name and a count of the rest: a whole book may have come before its debtors. */
export function gapAmong(blocked: ReadonlyMap<Line, Gap>): Gap | undefined {
  const sorted = sortedBy(blocked, ([line]) => line.entry.data.exposure);
  const gaps = sorted.slice(0, NAMED_EXPOSURES).map(([, gap]) => gap);
  const rest = sorted.length - gaps.length;
  if (rest > 0) {
    gaps.push(
      Gap.missing('exposures', `An input is also lacking for ${counted(rest, 'more exposure')}.`),
    );
  }
  return Gap.among(gaps);
}
