import { type Figure, figure, shown } from '@veghe/figures';
import { type Decimal, Gap, groupBy, MDL, sum, summable, whenKnown } from '@veghe/values';
import { cite, sumOfTerms, type Term } from '../calculation';
import { chargeOfBought } from './beyond-delta';
import { type HeldOption } from './held-option';

/** Only a plain option's terms are all known, so only plain ones can be identical. */
function identityOf({ trade, risk }: HeldOption): string {
  const { underlying, currency, right, strike, expiry, payoff } = risk;
  const on = underlying.type === 'instrument' ? underlying.instrument.instrument : underlying;
  return JSON.stringify(payoff === 'plain' ? [on, currency, right, strike, expiry] : trade.id);
}

function netQuantity(options: readonly HeldOption[]): Decimal {
  return sum(options.map(({ risk }) => risk.quantity));
}

/** One written option closes this approach for all of the bank's options. */
export function gapOfWritten(options: readonly HeldOption[]): Gap | undefined {
  const problem =
    'is written, so the bank may not use the simplified approach: set optionsMethod to delta-plus or scenario';
  const short = [...groupBy(options, identityOf).values()].filter((same) =>
    netQuantity(same).lt(0),
  );
  const written = short.flat().filter(({ isWritten }) => isWritten);
  return Gap.among(written.map((option) => option.gap(problem, 'annex 2, item 3')));
}

/** Selling an option that the bank holds closes it, and writes none (114/2018, item 36). */
function chargesOfIdentical(options: readonly HeldOption[]): Term[] {
  const sold = options.filter(({ isWritten }) => isWritten);
  const bought = options.filter(({ isWritten }) => !isWritten);
  if (sold.length === 0) return bought.map(chargeOfBought);
  const left = netQuantity(options);
  if (left.lte(0)) return [];

  const held = netQuantity(bought);
  const whole = sumOfTerms('as bought', MDL, bought.map(chargeOfBought), 'the sum of its parts');
  const value = whenKnown([whole.value], (charge) => summable(charge.times(left).div(held)));
  const part = (): Figure =>
    figure(options.map(({ name }) => name).join(', '), MDL, value, () => ({
      formula: `${shown(whole.value, MDL)} × the ${shown(left, 'number')} of ${shown(held, 'number')} that are not sold again`,
      rules: [cite('36')],
      parts: [whole],
      entries: sold.flatMap(({ entries }) => entries),
    }));
  return [{ value, part }];
}

/** Section A of annex 2, for what is bought. `gapOfWritten` answers for the rest. */
export function simplifiedCharges(options: readonly HeldOption[]): Term[] {
  return [...groupBy(options, identityOf).values()].flatMap(chargesOfIdentical);
}
