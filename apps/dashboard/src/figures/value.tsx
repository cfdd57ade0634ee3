import type { ReactNode } from 'react';
import { useExplain } from '../explain/context';
import { useDay } from '../state/day';
import type { Style } from '../text/format';
import { useLocale } from '../text/locale';
import { Icon } from '../ui/icon';
import type { FigureAddress } from './day-figures';

interface AmountProps extends Style {
  /** Absent, it is a gap. */
  readonly value: string | undefined;
  readonly unit: string;
}

export function Amount({ value, unit, ...style }: AmountProps): ReactNode {
  const { t, format } = useLocale();
  if (value === undefined)
    return (
      <span className="gap">
        <Icon name="unknown" />
        {t('notKnown')}
      </span>
    );
  const { number, suffix } = format.parts(value, unit, style);
  return (
    <span className="amount">
      <span className="number">{number}</span>
      {suffix && <span className="unit"> {suffix}</span>}
    </span>
  );
}

export function NoFigure(): ReactNode {
  const { t } = useLocale();
  return (
    <abbr className="none" title={t('noFigureWhy')}>
      {t('noFigure')}
    </abbr>
  );
}

interface ExplainedProps {
  readonly at: FigureAddress;
  readonly children: ReactNode;
}

/** Makes a value open its explanation. */
export function Explained({ at, children }: ExplainedProps): ReactNode {
  const { t, describe } = useLocale();
  const explain = useExplain();
  return (
    <button
      type="button"
      className="value"
      data-figure={at.key}
      title={t('explainThis', { label: describe(at.key).label })}
      aria-haspopup="dialog"
      onClick={() => explain(at)}
    >
      {children}
    </button>
  );
}

/** These are amounts to pay or to hold. */
const NEVER_DOWN = /^reserves\.[A-Z]{3}\.(required|needed\w+|deficit)$/;

/** A figure of the day that is shown. */
export function Value({ of: key, ...style }: { readonly of: string } & Style): ReactNode {
  const { unit } = useLocale().describe(key);
  const day = useDay();
  if (!day.has(key)) return <NoFigure />;
  return (
    <Explained at={day.addressOf(key)}>
      <Amount value={day.text(key)} unit={unit} roundUp={NEVER_DOWN.test(key)} {...style} />
    </Explained>
  );
}
