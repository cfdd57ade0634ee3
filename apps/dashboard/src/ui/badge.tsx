import type { ReactNode } from 'react';
import { Icon } from './icon';

export type Tone = 'ok' | 'info' | 'warning' | 'critical' | 'unknown' | 'running' | 'closed';

interface Props {
  readonly tone: Tone;
  readonly children: ReactNode;
}

export function Badge({ tone, children }: Props): ReactNode {
  return (
    <span className={`badge ${tone}`}>
      <Icon name={tone} />
      {children}
    </span>
  );
}

export function Callout({ tone, children }: Props): ReactNode {
  return (
    <div className={`callout ${tone}`} role={tone === 'critical' ? 'alert' : 'status'}>
      <Icon name={tone} />
      <div>{children}</div>
    </div>
  );
}
