import { reservePeriodOn } from '@veghe/reserves';
import { type Day, Decimal, dayOfMonth, eachDay, sum } from '@veghe/values';
import { reserveRatioOn } from './policy';
import { type Random } from './random';
import { type Story } from './story';

/** What the desk holds where the published history has no ratio. The engine is sent none. */
const CUSTOMARY_RATIO = new Decimal('0.25');

/** The desk makes its USD and EUR transfers from this day of the month, ahead of the deadline. */
const TRANSFER_DAY = 17;

/** The made-up treasury desk, which works out the requirement independently and mostly meets it. */
export class ReserveDesk {
  private readonly dailyBases = new Map<string, Decimal>();
  private readonly deposited = new Map<string, Decimal>();

  constructor(
    private readonly story: Story,
    private readonly random: Random,
  ) {}

  noteBase(day: Day, currency: string, base: Decimal): void {
    this.dailyBases.set(`${currency} ${day}`, base);
  }

  loro(day: Day): Decimal {
    return this.random.moved(this.requirement(day, 'MDL'), ...this.marginOn(day));
  }

  deposit(day: Day, currency: string): Decimal {
    const held = this.deposited.get(currency);
    const due = this.requirement(day, currency).ceil();
    const isWaiting = held !== undefined && held.lt(due) && dayOfMonth(day) < TRANSFER_DAY;
    // A buffer covers most rises of the base, so that a transfer is seldom urgent.
    const next = isWaiting ? held : due.times('1.015').ceil();
    this.deposited.set(currency, next);
    return next;
  }

  /** Basis points above or below the requirement. */
  private marginOn(day: Day): [lowest: number, highest: number] {
    const { shortfall, dip, squeeze } = this.story;
    if (day >= squeeze) return [-900, -700];
    if (day >= shortfall.from && day <= shortfall.to) return [-420, -260];
    if (day >= dip.from && day < dip.to) return [-700, -500];
    return [120, 480];
  }

  private requirement(day: Day, currency: string): Decimal {
    const { observance, maintenance } = reservePeriodOn(day);
    const baseOn = (each: Day): Decimal | never[] =>
      this.dailyBases.get(`${currency} ${each}`) ?? [];
    const observed = [...eachDay(observance.from, observance.to)].flatMap(baseOn);
    const bases = observed.length > 0 ? observed : [this.story.first].flatMap(baseOn);
    return sum(bases)
      .div(bases.length)
      .times(reserveRatioOn(maintenance.from, currency) ?? CUSTOMARY_RATIO);
  }
}
