import type { Decimal } from '@veghe/values';
import type { ReactNode } from 'react';

export interface Mark {
  readonly at: Decimal | undefined;
  readonly label?: string;
  readonly isHard?: boolean;
}

interface Props {
  readonly value: Decimal | undefined;
  readonly marks?: readonly Mark[];
  /** The least that the scale must reach, so that several meters can share one. */
  readonly reach?: Decimal;
  /** Puts zero in the middle. */
  readonly twoSided?: boolean;
}

const MARGIN = 1.12;

/** A bar against its limits. It only repeats numbers that stand beside it as text. */
export function Meter({ value, marks = [], reach, twoSided }: Props): ReactNode {
  if (value === undefined) return null;
  const sizes = [value, reach, ...marks.map(({ at }) => at)].map(
    (each) => each?.abs().toNumber() ?? 0,
  );
  const end = Math.max(...sizes) * MARGIN || 1;
  const zero = twoSided ? 50 : 0;
  const place = (amount: Decimal): number =>
    Math.max(0, zero + (amount.toNumber() / end) * (100 - zero));
  const tip = place(value);
  return (
    <div
      className={marks.some(({ label }) => label) ? 'meter labelled' : 'meter'}
      aria-hidden="true"
    >
      <span
        className="fill"
        style={{ left: `${Math.min(zero, tip)}%`, width: `${Math.abs(tip - zero)}%` }}
      />
      {twoSided && <span className="mark zero" />}
      {marks.map(
        ({ at, label, isHard }, index) =>
          at && (
            <span
              key={index}
              className={isHard ? 'mark hard' : 'mark'}
              style={{ left: `${place(at)}%` }}
            >
              {label && <span>{label}</span>}
            </span>
          ),
      )}
    </div>
  );
}
