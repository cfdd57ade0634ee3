import { type Figure, figure, shown } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { CAPITAL_BUFFERS, type Citation } from '@veghe/rulebook';
import { type Decimal, decimal, Gap, isGap, larger, sum, ZERO } from '@veghe/values';
import { type Level } from './ratios';

const BUFFER_FIELDS = {
  conservation: 'conservationBuffer',
  countercyclical: 'countercyclicalBuffer',
  systemicRisk: 'systemicRiskBuffer',
  systemicInstitution: 'systemicInstitutionBuffer',
} as const;

/** A level's own field first. What must be held in a better tier also raises the wider levels. */
const ADD_ON_FIELDS = {
  cet1: ['supervisoryAddOnCet1'],
  tier1: ['supervisoryAddOnTier1', 'supervisoryAddOnCet1'],
  total: ['supervisoryAddOn', 'supervisoryAddOnTier1', 'supervisoryAddOnCet1'],
} as const;

const ALL_FIELDS = [...Object.values(BUFFER_FIELDS), ...ADD_ON_FIELDS.total];
type RateField = (typeof ALL_FIELDS)[number];

export const BUFFER_RULE = CAPITAL_BUFFERS.cite('combined buffer');

/** The buffer rates and the supervisory add-on. None has a default. */
export class PolicyRates {
  constructor(private readonly policy: Reference['policy']) {}

  buffers(): Figure[] {
    return Object.entries(BUFFER_FIELDS).map(([name, field]) =>
      this.rate(`capital.buffer.${name}`, [field], BUFFER_RULE),
    );
  }

  addOn(level: Level): Figure {
    return this.rate(`capital.addOn.${level}`, ADD_ON_FIELDS[level], CAPITAL_BUFFERS.addOn);
  }

  /** The buffers that are set. A bank that falls short of these surely falls short. */
  bufferSoFar(): Decimal {
    return sum(this.ratesSet(Object.values(BUFFER_FIELDS)));
  }

  addOnSoFar(level: Level): Decimal {
    return this.highest(ADD_ON_FIELDS[level]);
  }

  private ratesSet(fields: readonly RateField[]): Decimal[] {
    return fields.flatMap((field) => this.policy.get(field) ?? []).map(decimal);
  }

  private highest(fields: readonly RateField[]): Decimal {
    return this.ratesSet(fields).reduce(larger, ZERO);
  }

  private isAwaited(field: RateField): boolean {
    if (this.policy.get(field) !== undefined) return false;
    // An add-on of zero has no parts to ask for.
    const [addOn] = this.ratesSet(['supervisoryAddOn']);
    return !(field.startsWith('supervisoryAddOn') && addOn?.isZero());
  }

  private incomplete(): Gap {
    const awaited = ALL_FIELDS.filter((field) => this.isAwaited(field));
    return Gap.awaited(
      'policy:capital',
      `The capital policy is incomplete: send policy.set with ${awaited.join(', ')}, using "0" where one does not apply. Until then the alerts judge only the minima and the rates that are set.`,
    );
  }

  private rate(key: string, fields: readonly [RateField, ...RateField[]], rule: Citation): Figure {
    const value = this.isAwaited(fields[0]) ? this.incomplete() : this.highest(fields);
    return figure(key, 'share', value, () => ({
      formula: isGap(value) ? 'not set' : `${shown(value, 'share')}, as set by policy.set`,
      rules: [rule],
      entries: this.policy.entriesOf(...(rule === BUFFER_RULE ? fields : ADD_ON_FIELDS.total)),
    }));
  }
}
