import { type Figure, figure, shown } from '@veghe/figures';
import { OPTION_RISK } from '@veghe/rulebook';
import { MDL, notBelowZero, whenKnown } from '@veghe/values';
import { absolute, cite, sumOfTerms, type Term } from '../calculation';
import { type HeldOption } from './held-option';

const MISSING = 'annex 2, item 12';

function gammaImpact(option: HeldOption): Term {
  const { units, shift } = option.underlying;
  const gamma = option.greek('gamma', MISSING);
  const value = option.toMdl(
    whenKnown([gamma, shift], (each, move) =>
      units.times(each).times(move).times(move).times('0.5'),
    ),
  );
  const part = (): Figure =>
    figure(`gamma impact of ${option.name}`, MDL, value, () => ({
      formula: `½ × ${shown(units, 'number')} units × gamma ${shown(gamma, 'number')} × (${shown(shift, 'number')})², in ${option.risk.currency}`,
      rules: [cite('annex 2, item 14')],
      entries: option.entries,
    }));
  return { value, part };
}

function vegaImpact(option: HeldOption): Term {
  const { units } = option.underlying;
  const [vega, volatility] = [option.greek('vega', MISSING), option.greek('volatility', MISSING)];
  const shift = option.calculation.value(OPTION_RISK.volatilityShift);
  const value = option.toMdl(
    whenKnown([vega, volatility], (each, implied) => units.times(each).times(implied).times(shift)),
  );
  const part = (): Figure =>
    figure(`vega impact of ${option.name}`, MDL, value, () => ({
      formula: `${shown(units, 'number')} units × vega ${shown(vega, 'number')} × ${shown(shift, 'share')} of volatility ${shown(volatility, 'share')}, in ${option.risk.currency}`,
      rules: [OPTION_RISK.volatilityShift],
      entries: option.entries,
    }));
  return { value, part };
}

/** Item 13 of annex 2, for the options on one type of underlying. */
export function gammaCharge(type: string, options: readonly HeldOption[]): Figure {
  const net = sumOfTerms(
    `net gamma impact, ${type}`,
    MDL,
    options.map(gammaImpact),
    'the sum of its parts',
  );
  const value = whenKnown([net.value], (impact) => notBelowZero(impact.neg()));
  return figure(`gamma, ${type}`, MDL, value, () => ({
    formula: `the net impact of ${shown(net.value, MDL)}, if it is a loss`,
    rules: [cite('annex 2, item 13')],
    parts: [net],
  }));
}

/** Item 16 of annex 2. */
export function vegaCharge(type: string, options: readonly HeldOption[]): Figure {
  const rules = [cite('annex 2, item 16')];
  return absolute(
    sumOfTerms(`vega, ${type}`, MDL, options.map(vegaImpact), 'the sum of its parts', rules),
  );
}
