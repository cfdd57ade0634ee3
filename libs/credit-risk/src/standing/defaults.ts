import { type Reference } from '@veghe/reference';
import { type Horizon, isMarkedInDefault, type Party } from '@veghe/risk-weights';
import { type Citation, CREDIT_REGULATION, CREDIT_RULES } from '@veghe/rulebook';
import { type Table } from '@veghe/state';
import {
  addMonths,
  type Day,
  decimal,
  Gap,
  isGap,
  type Known,
  later,
  sortedBy,
  ZERO,
} from '@veghe/values';
import { type Exposure, isClaim, isOnBalance, type Position } from '../exposure';
import { type Gauge } from './gauge';

/** One default, from its first day to the end of its cure period. */
interface Spell {
  /** Set where one retail exposure defaulted alone (item 24). */
  readonly exposure?: string;
  readonly since: Day;
  /** The first day of an unbroken run without a trigger. */
  readonly clearedOn?: Day;
}

export interface DefaultCause {
  readonly rule: Citation;
  readonly reason: string;
}

/** Without an exposure, it answers for the debtor as a whole. */
export type DefaultOf = (exposure?: Exposure) => DefaultCause | undefined;

export const NO_DEFAULT: DefaultOf = () => undefined;

/** What defaults as one: a debtor's exposures, or a retail exposure alone. */
interface Obligation {
  readonly exposure?: string;
  readonly positions: readonly Position[];
}

interface Verdict {
  readonly cause?: DefaultCause;
  readonly spell?: Spell;
}

/** The debtor that is being judged, and what takes note of the days and rates that mattered. */
export interface Hearing {
  readonly party: Party;
  readonly horizon: Horizon;
  readonly gauge: Gauge;
}

const UNLIKELY_TO_PAY: DefaultCause = {
  rule: CREDIT_REGULATION.cite('23(1)'),
  reason: 'the debtor is unlikely to pay',
};
const IN_ARREARS: DefaultCause = {
  rule: CREDIT_RULES.materiality,
  reason: 'a material amount is long past due',
};

/** Default under 111/2018, items 23 to 28, with the history that its cure periods need. */
export class Defaults {
  /** By debtor. Only a day's report writes to it. */
  readonly spells: Table<readonly Spell[]>;

  constructor(private readonly reference: Reference) {
    this.spells = reference.store.table('credit.defaults');
  }

  remembers(debtor: string): boolean {
    return this.spells.has(debtor) || this.reference.defaulted.has(debtor);
  }

  /** Judges today and brings the history up to date. A second call gives the same. */
  judge(
    hearing: Hearing,
    positions: readonly Position[],
    standsAlone: (exposure: Exposure) => boolean,
  ): Known<DefaultOf> {
    const debtor = hearing.party.counterparty;
    const before = this.spells.get(debtor);
    if (before === undefined && !this.hasSignOfTrouble(hearing.party, positions)) return NO_DEFAULT;

    const earlier = new Map(before?.map((spell) => [spell.exposure, spell]));
    const claims = positions.filter(({ exposure }) => isClaim(exposure));
    const obligations: Obligation[] = [
      { positions: claims.filter(({ exposure }) => !standsAlone(exposure)) },
      ...claims
        .filter(({ exposure }) => standsAlone(exposure) || earlier.has(exposure.exposure))
        .map((position) => ({ exposure: position.exposure.exposure, positions: [position] })),
    ];
    const verdicts = obligations.map((each) => this.verdictOn(each, earlier, hearing));
    const gap = Gap.among(verdicts);
    if (gap !== undefined) return gap;

    const known = verdicts as Verdict[];
    this.remember(
      debtor,
      known.flatMap(({ spell }) => spell ?? []),
    );
    const causes = new Map(obligations.map((each, index) => [each.exposure, known[index]?.cause]));
    return (exposure) =>
      causes.get(exposure?.exposure) ??
      (exposure && standsAlone(exposure) ? undefined : causes.get(undefined));
  }

  /** Tells those who weigh other claims on the debtor: its trades, bonds and guarantees. */
  announce(debtor: string, verdict: Known<DefaultOf>): void {
    const { defaulted } = this.reference;
    if (isGap(verdict)) defaulted.set(debtor, verdict);
    else defaulted.replace(debtor, verdict() === undefined ? undefined : true);
  }

  private hasSignOfTrouble(party: Party, positions: readonly Position[]): boolean {
    return (
      isUnlikelyToPay(party, positions) ||
      positions.some(({ exposure }) => exposure.distressed !== undefined || this.isLate(exposure))
    );
  }

  private verdictOn(
    { exposure, positions }: Obligation,
    earlier: ReadonlyMap<string | undefined, Spell>,
    hearing: Hearing,
  ): Known<Verdict> {
    const { today, rules } = this.reference;
    const spell = earlier.get(exposure);
    const cause = this.triggerOf(positions, hearing);
    if (isGap(cause)) return cause;
    if (cause !== undefined) return { cause, spell: { exposure, since: spell?.since ?? today } };

    const { cureMonths, restructuredCureMonths } = CREDIT_RULES;
    const probationEnd = this.probationEnd(positions, hearing.horizon);
    let cure = probationEnd && { rule: restructuredCureMonths, on: probationEnd };
    const clearedOn = spell?.clearedOn ?? today;
    if (spell !== undefined) {
      const wasRestructured = probationEnd !== undefined && probationEnd > spell.since;
      const rule = wasRestructured ? restructuredCureMonths : cureMonths;
      const on = addMonths(clearedOn, rules.count(rule));
      cure = { rule, on: later(on, probationEnd ?? on) };
    }
    if (cure === undefined || hearing.horizon.hasCome(cure.on)) return {};
    return {
      cause: { rule: cure.rule, reason: `its cure period runs until ${cure.on}` },
      spell: spell && { exposure, since: spell.since, clearedOn },
    };
  }

  private triggerOf(
    positions: readonly Position[],
    { party, gauge }: Hearing,
  ): Known<DefaultCause> | undefined {
    if (isUnlikelyToPay(party, positions)) return UNLIKELY_TO_PAY;
    if (!positions.some(({ exposure }) => this.isLate(exposure))) return undefined;
    const threshold = this.reference.rules.value(CREDIT_RULES.materiality).neg();
    const excess = gauge.sum();
    for (const { exposure, amount } of positions) {
      const { pastDue, currency } = exposure;
      if (this.isLate(exposure))
        excess.add(pastDue === undefined ? amount : decimal(pastDue), currency);
      if (isOnBalance(exposure)) excess.add(amount.times(threshold), currency);
    }
    const isMaterial = excess.exceeds(ZERO);
    if (isGap(isMaterial)) return isMaterial;
    return isMaterial ? IN_ARREARS : undefined;
  }

  /** Items 25(4) and 28: a distressed restructuring is a default for a year at least. */
  private probationEnd(positions: readonly Position[], horizon: Horizon): Day | undefined {
    const months = this.reference.rules.count(CREDIT_RULES.restructuredCureMonths);
    const ends = positions.flatMap(({ exposure: { distressed } }) => {
      if (distressed === undefined || !horizon.hasCome(distressed.on)) return [];
      return addMonths(later(distressed.on, distressed.graceUntil ?? distressed.on), months);
    });
    return ends.sort().at(-1);
  }

  private isLate({ daysPastDue }: Exposure): boolean {
    return (
      daysPastDue !== undefined &&
      daysPastDue > 0 &&
      daysPastDue > this.reference.rules.count(CREDIT_RULES.defaultDays)
    );
  }

  private remember(debtor: string, spells: readonly Spell[]): void {
    const row = spells.length === 0 ? undefined : sortedBy(spells, (each) => each.exposure ?? '');
    if (JSON.stringify(row) !== JSON.stringify(this.spells.get(debtor))) {
      this.spells.replace(debtor, row);
    }
  }
}

function isUnlikelyToPay(party: Party, positions: readonly Position[]): boolean {
  return (
    isMarkedInDefault(party) || positions.some(({ exposure }) => exposure.unlikelyToPay === true)
  );
}
