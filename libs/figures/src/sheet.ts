import { type Rule } from '@veghe/rulebook';
import { type Currency, type Day, Gap, getOrCreate, MDL } from '@veghe/values';
import { type Figure, figure } from './figure';
import { type Alert, alertKey, type Notice } from './snapshot';

export interface RaisedAlert extends Alert {
  /** For a condition that only the close makes final: what people are told while the day runs. */
  readonly untilClose?: Alert;
}

/** The page on which the domains write one day's results, and read those of earlier steps. */
export class Sheet {
  readonly figures = new Map<string, Figure>();
  readonly alerts = new Map<string, RaisedAlert>();
  readonly notices: Notice[] = [];
  readonly currencies = new Set<Currency>();
  /** Rules that are not the NBM's own word, with the figures that rest on each. */
  readonly uncertainRules = new Map<Rule, Set<string>>();

  constructor(readonly day: Day) {}

  publish(published: Figure): Figure {
    if (this.figures.has(published.key)) throw new Error(`${published.key} is published twice`);
    this.figures.set(published.key, published);
    return published;
  }

  /** An earlier step's figure. One that does not exist on this day is a gap. */
  need(key: string): Figure {
    const message = `${key} is not calculated for this day.`;
    return (
      this.figures.get(key) ??
      figure(key, MDL, Gap.awaited(`figure:${key}`, message), () => ({ formula: message }))
    );
  }

  raise(alert: RaisedAlert): void {
    this.alerts.set(alertKey(alert), alert);
  }

  note(notice: Notice): void {
    this.notices.push(notice);
  }

  /** Records that a figure used this currency's rate, so that a stale one is noticed. */
  valuedIn(currency: Currency): void {
    if (currency !== MDL) this.currencies.add(currency);
  }

  /** Records that these figures rest on the rule, so that its mark reaches the reader. */
  relyOn(rule: Rule, figures: readonly string[]): void {
    if (rule.mark === 'nbm') return;
    const resting = getOrCreate(this.uncertainRules, rule, () => new Set<string>());
    for (const key of figures) resting.add(key);
  }
}
