import { type Figure, figure, shown } from '@veghe/figures';
import { FX_LIMITS } from '@veghe/rulebook';
import {
  type Decimal,
  decimal,
  Gap,
  GOLD,
  isGap,
  type Known,
  MDL,
  percent,
  spoken,
  whenKnown,
} from '@veghe/values';
import { type Calculation } from '../calculation';
import { SIDES, type Sides } from '../matching';
import { type OpenPositions } from './open-positions';
import { isNeverSent, OWN_FUNDS } from './requirement';

const SETTINGS = {
  currency: 'fxLimitCurrency',
  long: 'fxLimitLong',
  short: 'fxLimitShort',
} as const;
type Scope = keyof typeof SETTINGS;

const NO_OWN_FUNDS = Gap.missing(
  'own-funds:total',
  'Own funds are not above zero, so an FX position has no share of them.',
);

const UNWATCHED = Gap.missing(
  'feed:own-funds',
  'The FX limits cannot be checked without own funds: send own-funds.reported.',
);

function reportLimit(calculation: Calculation, scope: Scope): Decimal | undefined {
  const name = SETTINGS[scope];
  const text = calculation.setting(name);
  if (text === undefined || decimal(text).isZero()) return undefined;
  calculation.sheet.publish(
    figure(`market.fx.limit.${scope}`, 'share', decimal(text), () => ({
      formula: `the bank's setting ${name}`,
      rules: [FX_LIMITS],
      entries: calculation.reference.settings.entriesOf(name),
    })),
  );
  return decimal(text);
}

interface Watched {
  readonly key: string;
  readonly subject: string;
  readonly name: string;
  readonly position: Figure;
  readonly limit: Decimal | undefined;
}

function alertOf({ sheet }: Calculation, watched: Watched, ownFunds: Known<Decimal>): void {
  const { subject, name, position, limit } = watched;
  if (limit === undefined || isGap(ownFunds) || isGap(position.value)) return;
  const open = position.value.abs();
  const excess = ownFunds.gt(0) ? open.minus(ownFunds.times(limit)) : open;
  if (excess.lte(0)) return;
  const share = ownFunds.gt(0)
    ? `${percent(open.div(ownFunds))} of own funds`
    : 'with no own funds';
  sheet.raise({
    kind: 'fx.limit',
    subject,
    severity: 'critical',
    message: `${name} is ${spoken(open, MDL)}, ${share}, above the limit of ${shown(limit, 'share')}. Reduce it by ${spoken(excess, MDL)}.`,
  });
}

/** Publishes the open positions as shares of own funds, and checks the bank's limits on them. */
export function reportLimits(
  calculation: Calculation,
  positions: OpenPositions,
  sides: Sides,
): void {
  const { sheet } = calculation;
  const perCurrency = reportLimit(calculation, 'currency');
  const all: Watched[] = [
    ...[...positions.byCurrency].map(([currency, position]) => ({
      key: `market.fx.share.${currency}`,
      subject: currency,
      name: `The ${!isGap(position.value) && position.value.isNegative() ? 'short' : 'long'} position in ${currency}`,
      position,
      limit: currency === GOLD ? undefined : perCurrency,
    })),
    ...SIDES.map((side) => ({
      key: `market.fx.${side}Share`,
      subject: side,
      name: `The sum of the ${side} currency positions`,
      position: sides[side],
      limit: reportLimit(calculation, side),
    })),
  ];
  const ownFunds = sheet.need(OWN_FUNDS);
  for (const watched of all) {
    const { key, position, limit } = watched;
    // A bank that sends no own funds and sets no limit has no use for the share.
    if (isNeverSent(ownFunds) && limit === undefined) continue;
    const base = isNeverSent(ownFunds) ? UNWATCHED : ownFunds.value;
    const share = whenKnown([position.value, base], (open, funds) =>
      funds.gt(0) ? open.div(funds) : NO_OWN_FUNDS,
    );
    sheet.publish(
      figure(key, 'share', share, () => ({
        formula: `${shown(position.value, MDL)} ÷ own funds ${shown(ownFunds.value, MDL)}`,
        rules: [FX_LIMITS],
        parts: [position, ownFunds],
      })),
    );
    alertOf(calculation, watched, ownFunds.value);
  }
}
