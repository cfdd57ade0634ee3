import { type ReactNode, useId } from 'react';
import { Value } from '../../figures/value';
import { useDay } from '../../state/day';
import { useLocale } from '../../text/locale';
import { Link } from '../../ui/link';
import { English } from '../../ui/panel';

interface Props {
  readonly title: string;
  readonly page: string;
  readonly verdict: ReactNode;
  readonly children: ReactNode;
}

/** The answer to one of the treasurer's five questions. */
export function Answer({ title, page, verdict, children }: Props): ReactNode {
  const id = useId();
  return (
    <section className="panel answer" aria-labelledby={id}>
      <h2 id={id}>
        <Link to={{ page }}>{title}</Link>
      </h2>
      {children}
      <footer>{verdict}</footer>
    </section>
  );
}

/** The figure in large type. Where it is a gap, the cause takes the caption's place. */
export function Headline({ of, children }: { of: string; children: ReactNode }): ReactNode {
  const { t } = useLocale();
  const day = useDay();
  const [cause] = day.gapsOf(of);
  return (
    <div>
      <p className="headline">
        <Value of={of} short />
      </p>
      <p className="caption">
        {cause ? <English>{cause}</English> : day.has(of) ? children : t('noFigures')}
      </p>
    </div>
  );
}

export type Fact = readonly [label: string, value: ReactNode];

export function Facts({ of }: { readonly of: readonly Fact[] }): ReactNode {
  return (
    <dl className="facts">
      {of.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
