import { shown } from '@veghe/figures';
import { TRADING_BOOK } from '@veghe/rulebook';
import { type Decimal, isGap, type Known, MDL, percent, spoken } from '@veghe/values';
import { type Calculation } from '../calculation';

/** The trading book against total assets, at the close or after a trade. */
export interface Standing {
  readonly size: Decimal;
  readonly assets: Known<Decimal>;
  /** Some positions are not known. They can only add to the size, so an excess stands. */
  readonly isPartial: boolean;
  readonly after?: string;
}

interface Share extends Standing {
  readonly assets: Decimal;
  readonly share: Decimal;
}

const SUBJECT = 'trading-book';

function sharesOf(standings: readonly Standing[]): Share[] {
  return standings.flatMap(({ assets, ...rest }) =>
    isGap(assets) || assets.lte(0) ? [] : [{ ...rest, assets, share: rest.size.div(assets) }],
  );
}

function described({ share, size, isPartial }: Share, limit: Decimal): string {
  // Two places would show 6.004% as the limit itself.
  const text = percent(share) === percent(limit) ? shown(share, 'share') : percent(share);
  return `${isPartial ? 'at least ' : ''}${text} of total assets (${spoken(size, MDL)})`;
}

export function alertOfWarning(calculation: Calculation, atClose: Standing): void {
  const [close] = sharesOf([atClose]);
  const normal = calculation.value(TRADING_BOOK.normalShare);
  const greatest = calculation.value(TRADING_BOOK.greatestShare);
  if (close === undefined || close.share.lt(normal)) return;
  const room = close.assets.times(greatest).minus(close.size);
  const outlook =
    room.isNegative() || close.isPartial
      ? ''
      : ` It is ${spoken(room, MDL)} below the limit of ${shown(greatest, 'share')}.`;
  calculation.sheet.raise({
    kind: 'trading-book.warning',
    subject: SUBJECT,
    severity: 'warning',
    message: `The trading book is ${described(close, normal)}. A small trading book normally stays under ${shown(normal, 'share')}.${outlook}`,
  });
}

export function alertOfBreach(calculation: Calculation, standings: readonly Standing[]): void {
  const greatest = calculation.value(TRADING_BOOK.greatestShare);
  const [worst] = sharesOf(standings).sort((a, b) => b.share.comparedTo(a.share));
  if (worst === undefined || worst.share.lte(greatest)) return;
  const when = worst.after === undefined ? '' : ` after trade "${worst.after}"`;
  calculation.sheet.raise({
    kind: 'trading-book.breach',
    subject: SUBJECT,
    severity: 'critical',
    message: `The trading book reached ${described(worst, greatest)}${when}, above the limit of ${shown(greatest, 'share')}. The NBM must be told at once, in writing (109/2018, item 137).`,
  });
}
