import { type BankEngine, type BankModel } from '@veghe/engine';
import { type BankEvent } from '@veghe/events';
import { type Alert, alertKey, type Findings, findingsOn, isWorse } from '@veghe/figures';
import {
  type Day,
  Decimal,
  didYouMean,
  fixed,
  isCurrency,
  isGap,
  MDL,
  MONEY_PLACES,
  ONE,
  quoted,
  Refusal,
  ZERO,
} from '@veghe/values';
import { currentPrice } from './shocks';
import { asEntries, supposed } from './supposed-events';
import { findingsSupposing } from './what-if';

export interface HeadroomRequest {
  /** An instrument's id, or a currency. */
  readonly what: string;
  readonly date?: Day;
  readonly price?: string;
  readonly sell?: boolean;
  /** Goes past warnings, up to the first critical alert. */
  readonly critical?: boolean;
}

export interface Headroom {
  readonly bank: string;
  readonly date: Day;
  readonly what: string;
  readonly side: 'purchase' | 'sale';
  /** Whole units. Absent where no limit stops the trade. */
  readonly quantity?: string;
  readonly unit: string;
  /** What one unit more raises. */
  readonly limits: readonly Alert[];
  /** The trade of exactly that quantity. */
  readonly event?: BankEvent;
  /** Limits that are exceeded already. The trade may worsen them without a new alert. */
  readonly standing: readonly Alert[];
  readonly caveats: readonly string[];
}

interface Deal {
  readonly unit: string;
  readonly terms: (quantity: Decimal) => object;
}

/** Far beyond any bank, and within the digits that an event may have. */
const LARGEST_QUANTITY = new Decimal('1000000000000');
const SEARCH_STEP = 8;
const LIMIT_KINDS = /^(trading-book|fx|capital|limit)\./;

function securityDeal(model: BankModel, { what, price, sell }: HeadroomRequest): Deal | undefined {
  const instrument = model.trades.instruments.get(what)?.data;
  if (instrument === undefined) return undefined;
  const at = price ?? currentPrice(model, what)?.toString();
  if (at === undefined) throw new Refusal(`${quoted(what)} has no price. Give one.`);
  const pricing =
    instrument.kind === 'commodity' ? { kind: 'commodity' } : { kind: 'security', price: at };
  return {
    unit: instrument.kind === 'bond' ? `${instrument.currency} of face value` : 'units',
    terms: (quantity) => ({
      ...pricing,
      instrument: what,
      quantity: (sell ? quantity.neg() : quantity).toString(),
    }),
  };
}

function currencyDeal(
  { reference, trades }: BankModel,
  { what, price, sell }: HeadroomRequest,
): Deal {
  const rate = isCurrency(what) && what !== MDL ? reference.rates.of(what) : undefined;
  if (rate === undefined || isGap(rate)) {
    const known = [...trades.instruments.keys(), ...reference.rates.published.keys()];
    throw new Refusal(
      `${quoted(what)} is neither an instrument nor a currency with a rate.${didYouMean(what, known)}`,
    );
  }
  if (price !== undefined)
    throw new Refusal('A currency is dealt at its official rate, so it takes no price.');
  const valueDate = reference.calendar.addWorkingDays(reference.today, 2);
  return {
    unit: what,
    terms(quantity) {
      const foreign = [what, quantity.toString()];
      const lei = [MDL, fixed(Decimal.max(quantity.times(rate), '0.01'), MONEY_PLACES)];
      const [[buyCurrency, buyAmount], [sellCurrency, sellAmount]] = sell
        ? [lei, foreign]
        : [foreign, lei];
      return {
        kind: 'fx-spot',
        counterparty: 'market',
        buyCurrency,
        buyAmount,
        sellCurrency,
        sellAmount,
        valueDate,
      };
    },
  };
}

function newAlerts(before: Findings, after: Findings, onlyCritical: boolean): Alert[] {
  const raised = after.alerts.filter((alert) => {
    const standing = before.alerts.find((each) => alertKey(each) === alertKey(alert));
    return standing === undefined || isWorse(alert.severity, standing.severity);
  });
  const gap = raised.find(({ kind }) => kind === 'data.gap');
  if (gap !== undefined) throw new Refusal(`The trade cannot be judged. ${gap.message}`);
  return raised.filter(
    ({ kind, severity }) => LIMIT_KINDS.test(kind) && (!onlyCritical || severity === 'critical'),
  );
}

/** The last whole quantity that is allowed, given that beyond a limit everything is beyond it. */
function lastAllowed(isAllowed: (quantity: Decimal) => boolean): Decimal | undefined {
  let [allowed, refused] = [ZERO, ONE];
  while (isAllowed(refused)) {
    if (refused.gte(LARGEST_QUANTITY)) return undefined;
    [allowed, refused] = [refused, refused.times(SEARCH_STEP)];
  }
  while (refused.minus(allowed).gt(1)) {
    const middle = allowed.plus(refused).divToInt(2);
    if (isAllowed(middle)) allowed = middle;
    else refused = middle;
  }
  return allowed;
}

function caveatsOf({ figures }: Findings, model: BankModel): string[] {
  const { settings } = model.reference;
  const hasFxLimit = (['fxLimitCurrency', 'fxLimitLong', 'fxLimitShort'] as const).some((name) =>
    settings.get(name),
  );
  return [
    ...('tradingBook.peakShare' in figures
      ? []
      : ['The 5% and 6% tests were not judged: they are a gap.']),
    ...('capital.surplus' in figures
      ? []
      : ['The capital ratios were not judged: they are a gap.']),
    ...(hasFxLimit && 'ownFunds.total' in figures
      ? []
      : ['No FX limit was judged: that needs limits and own funds.']),
    'The trade is booked alone: paying for it moves no balance.',
  ];
}

/** The largest trade before the first limit, found by trying trades on the running book. */
export function headroom(engine: BankEngine, today: Day, request: HeadroomRequest): Headroom {
  const { bank, entries } = engine.records;
  const date = engine.reachableDay(today, request.date);
  const known = entries.head().seq;
  const before = engine.inspect(date, known, findingsOn);
  const { model } = engine.timelineFor(date, known);
  const { unit, terms } = securityDeal(model, request) ?? currencyDeal(model, request);

  const id = `headroom-${known}`;
  const eventOf = (quantity: Decimal): BankEvent =>
    supposed(bank, id, 'trade.booked', date, { trade: id, book: 'trading', ...terms(quantity) });
  const limitsAt = (quantity: Decimal): Alert[] =>
    newAlerts(
      before,
      findingsSupposing(engine, date, asEntries(engine, [eventOf(quantity)])),
      request.critical === true,
    );
  const quantity = lastAllowed((tried) => limitsAt(tried).length === 0);

  return {
    bank,
    date,
    what: request.what,
    side: request.sell ? 'sale' : 'purchase',
    quantity: quantity?.toString(),
    unit,
    limits: quantity ? limitsAt(quantity.plus(1)) : [],
    event: quantity?.gt(0) ? eventOf(quantity) : undefined,
    standing: before.alerts.filter(({ kind }) => LIMIT_KINDS.test(kind)),
    caveats: caveatsOf(before, model),
  };
}
