import { type BankModel } from '@veghe/engine';
import { type BankEvent } from '@veghe/events';
import { pricedUnits } from '@veghe/trade-kinds';
import {
  type Currency,
  type Day,
  type Decimal,
  decimal,
  didYouMean,
  groupBy,
  isCurrency,
  isDecimalText,
  isGap,
  MAX_FRACTION_DIGITS,
  MDL,
  ONE,
  percent,
  quoted,
  Refusal,
  sortedBy,
  sum,
} from '@veghe/values';
import { supposed } from './supposed-events';

export interface Shock {
  /** `leu`, `bonds`, `equities`, `deposits`, or a foreign currency's code. */
  readonly name: string;
  /** A fraction: -0.2 is a fall of a fifth. */
  readonly change: Decimal;
}

interface Scene {
  readonly bank: string;
  readonly day: Day;
  readonly model: BankModel;
}

type Move = readonly [type: string, data: object];

const NAMES = ['leu', 'bonds', 'equities', 'deposits'];

function parseChange(name: string, text: string): Decimal {
  const digits = text.replace(/^\+/, '').replace(/%$/, '');
  const given = isDecimalText(digits) ? decimal(digits) : undefined;
  const change = text.endsWith('%') ? given?.div(100) : given;
  // A bare 20 is far more likely a forgotten percent sign than a twenty-fold rise.
  if (change?.gt(-1) && (text.endsWith('%') || change.lte(1))) return change;
  throw new Refusal(
    `The shock to ${name} must be a change above -100%, such as -20% or -0.2, not ${quoted(text)}.`,
  );
}

export function parseShocks(changes: Readonly<Record<string, string>>): Shock[] {
  return Object.entries(changes).map(([name, text]) => {
    if (NAMES.includes(name) || (isCurrency(name) && name !== MDL))
      return { name, change: parseChange(name, text) };
    throw new Refusal(
      `${quoted(name)} is not one of ${NAMES.join(', ')} or a foreign currency.${didYouMean(name, NAMES)}`,
    );
  });
}

function text(amount: Decimal): string {
  return amount.toDecimalPlaces(MAX_FRACTION_DIGITS).toString();
}

/** A leu that loses a fifth makes everything else cost a quarter more. */
function rateMoves({ model }: Scene, factorOf: (name: string) => Decimal): Move[] {
  return [...model.reference.rates.published.values()].flatMap(({ data }): Move[] => {
    const factor = factorOf(data.currency).div(factorOf('leu'));
    return factor.eq(1)
      ? []
      : [['fx-rate.published', { ...data, rate: text(factor.times(data.rate)) }]];
  });
}

/** The published price, or else the mean of the prices at which the position counts. */
export function currentPrice(
  { reference, trades }: BankModel,
  instrument: string,
): Decimal | undefined {
  const published = reference.prices.get(instrument)?.data.price;
  if (published !== undefined) return decimal(published);
  const held = trades.securities.get(instrument);
  const value = held && trades.pricing.valueOf(held);
  if (held === undefined || value === undefined || isGap(value) || held.quantity.isZero())
    return undefined;
  return value
    .div(pricedUnits(held.instrument, held.quantity))
    .abs()
    .toDecimalPlaces(MAX_FRACTION_DIGITS);
}

function priceMoves({ model }: Scene, kinds: readonly string[], factor: Decimal): Move[] {
  return [...model.trades.instruments.values()].flatMap(
    ({ data: { instrument, kind } }): Move[] => {
      const price =
        kinds.includes(kind) && !factor.eq(1) ? currentPrice(model, instrument) : undefined;
      return price === undefined
        ? []
        : [['price.published', { instrument, price: text(price.times(factor)) }]];
    },
  );
}

function depositMoves({ model }: Scene, change: Decimal): Move[] {
  const moved = (account: string, currency: Currency, amount: Decimal): Move => [
    'balance.moved',
    { account, currency, amount: text(amount) },
  ];
  const accounts = sortedBy(model.ledger.accounts(), ({ account }) => account);
  return [...groupBy(accounts, ({ currency }) => currency)].flatMap(([currency, held]) => {
    const deposits = held.filter(
      ({ definition }) => definition.reserve !== undefined && definition.reserve !== 'exempt',
    );
    if (deposits.length === 0 || change.isZero()) return [];
    const [source] = held
      .filter(({ definition: { side, role, structural } }) =>
        currency === MDL ? role === 'loro' : side === 'asset' && role === undefined && !structural,
      )
      .sort((a, b) => b.amount.cmp(a.amount));
    const flow = sum(deposits.map(({ amount }) => amount)).times(change);
    return [
      ...deposits.map(({ account, amount }) => moved(account, currency, amount.times(change))),
      ...(source ? [moved(source.account, currency, flow)] : []),
    ];
  });
}

function assumptionOf({ name, change }: Shock): string {
  const moves = (by: Decimal): string =>
    `${by.isNegative() ? 'fall' : 'rise'} by ${percent(by.abs())}`;
  if (name === 'leu')
    return `The official rates of all currencies and gold ${moves(ONE.div(change.plus(1)).minus(1))}.`;
  if (name === 'bonds' || name === 'equities') return `The prices of ${name} ${moves(change)}.`;
  if (name !== 'deposits') return `The official rates of ${name} ${moves(change)}.`;
  return `Reservable and zero-rate liabilities ${moves(change)}, through the Loro account in MDL and through the largest other asset in each foreign currency.`;
}

/** The events that stand for the shocks on that day. */
export function shockEvents(
  shocks: readonly Shock[],
  scene: Scene,
): { events: BankEvent[]; assumptions: string[] } {
  if (shocks.length === 0) return { events: [], assumptions: [] };
  const unpriced = shocks.find(
    ({ name }) => isCurrency(name) && !scene.model.reference.rates.published.has(name),
  );
  if (unpriced !== undefined) throw new Refusal(`There is no rate for ${unpriced.name} to shock.`);
  const factorOf = (name: string): Decimal =>
    shocks.find((shock) => shock.name === name)?.change.plus(1) ?? ONE;
  const moves = [
    ...rateMoves(scene, factorOf),
    ...priceMoves(scene, ['bond'], factorOf('bonds')),
    ...priceMoves(scene, ['equity', 'index'], factorOf('equities')),
    ...depositMoves(scene, factorOf('deposits').minus(1)),
  ];
  return {
    events: moves.map(([type, data], index) =>
      supposed(scene.bank, `shock-${index}`, type, scene.day, data),
    ),
    assumptions: [
      ...shocks.map(assumptionOf),
      "Own funds, exposures and derivatives' values stay as reported: no gain or loss is booked. An FX forward or swap with no reported value follows the rates.",
    ],
  };
}
