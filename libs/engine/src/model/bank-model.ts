import { Capital } from '@veghe/capital';
import { CounterpartyRisk } from '@veghe/counterparty-risk';
import { CreditRisk } from '@veghe/credit-risk';
import { type Entry, opensBook } from '@veghe/events';
import { Sheet } from '@veghe/figures';
import { Ledger } from '@veghe/ledger';
import { MarketRisk } from '@veghe/market-risk';
import { Reference } from '@veghe/reference';
import { Reserves } from '@veghe/reserves';
import { type Projection, type Savepoint, Store, type Table } from '@veghe/state';
import { Statistics } from '@veghe/statistics';
import { TradeBook } from '@veghe/trades';
import { type Day } from '@veghe/values';
import { OwnLimits } from './own-limits';
import { noteRules } from './rule-notices';
import { raiseStaleRates } from './stale-rates';

/** One bank's projections, and the order in which they make a day's figures. */
export class BankModel {
  readonly store = new Store();
  readonly reference = new Reference(this.store);
  readonly ledger = new Ledger(this.reference);
  readonly trades = new TradeBook(this.reference);
  private readonly reserves = new Reserves(this.reference, this.ledger);
  private readonly market = new MarketRisk(this.reference, this.ledger, this.trades);
  private readonly counterparty = new CounterpartyRisk(this.reference, this.trades);
  readonly credit = new CreditRisk(this.reference, this.ledger, this.trades);
  private readonly capital = new Capital(this.reference, this.credit);
  private readonly statistics = new Statistics(this.reference);
  private readonly ownLimits = new OwnLimits(this.store);
  private readonly beginning: Table<Day> = this.store.table('beginning');

  /** Each sees an event after those that it depends on have. */
  private readonly projections: readonly Projection[] = [
    this.reference,
    this.ledger,
    this.trades,
    this.reserves,
    this.market,
    this.counterparty,
    this.credit,
    this.capital,
    this.statistics,
    this.ownLimits,
  ];

  /** Whether the bank has had a balance, trade or exposure. From then on every day is reported. */
  get hasBegun(): boolean {
    return this.beginning.has('day');
  }

  startDay(day: Day): void {
    for (const projection of this.projections) projection.startDay?.(day);
  }

  apply(entry: Entry): void {
    if (!this.hasBegun && opensBook(entry.type)) this.beginning.set('day', entry.date);
    for (const projection of this.projections) projection.apply(entry);
  }

  /** Takes back what was done since a point within the open day. */
  rewindTo(savepoint: Savepoint): void {
    this.store.rewindTo(savepoint);
    for (const projection of this.projections) projection.catchUp?.();
  }

  /** Ends the day: each step reads the figures before it, and stores what later days need. */
  report(): Sheet {
    const sheet = new Sheet(this.reference.today);
    this.reserves.report(sheet);
    this.market.reportTradingBook(sheet);
    this.credit.reportClassification(sheet);
    this.credit.reportRiskWeighted(sheet);
    this.counterparty.reportExposure(sheet);
    this.capital.reportOwnFunds(sheet);
    this.market.reportRequirement(sheet);
    this.counterparty.reportCva(sheet);
    this.capital.reportTotal(sheet);
    this.statistics.report(sheet);
    this.ownLimits.report(sheet);
    raiseStaleRates(sheet, this.reference.rates);
    noteRules(sheet, this.reference.rules);
    return sheet;
  }
}
