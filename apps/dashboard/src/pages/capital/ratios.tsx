import type { ReactNode } from 'react';
import { Verdict } from '../../alerts/verdict';
import { Meter } from '../../charts/meter';
import { FigureTable } from '../../figures/figure-table';
import { Value } from '../../figures/value';
import { useDay } from '../../state/day';
import { useLocale } from '../../text/locale';
import { Empty, Panel } from '../../ui/panel';
import { Table } from '../../ui/table';

const LEVELS = ['cet1', 'tier1', 'total'] as const;
const AMOUNTS = ['ownFunds.total', 'capital.totalExposure', 'capital.buffer.surplus'];

type Level = (typeof LEVELS)[number];

/** Of one ratio, or else of all. Without the buffers' rates, only the minimum can be vouched for. */
export function CapitalVerdict({ level }: { readonly level?: Level }): ReactNode {
  const day = useDay();
  const isKnown = (name: string): boolean =>
    day.text(`capital.${name}.${level ?? 'total'}`) !== undefined;
  const alerts = day.alerts('capital.', level);
  const isInBuffers = alerts.some(({ kind }) => kind === 'capital.buffer');
  return (
    <Verdict
      alerts={alerts}
      isKnown={isKnown('ratio')}
      words={{
        ok: isKnown('overall') ? 'enough' : 'minimumMet',
        warning: isInBuffers ? 'belowBuffers' : 'thinMargin',
        critical: 'notEnough',
      }}
    />
  );
}

export function CapitalMeter({
  level,
  isLabelled,
}: {
  level: Level;
  isLabelled?: boolean;
}): ReactNode {
  const { format } = useLocale();
  const day = useDay();
  const marks = ['minimum', 'overall'].map((name) => {
    const at = day.amount(`capital.${name}.${level}`);
    return {
      at,
      label: at && isLabelled ? format.limit(at) : undefined,
      isHard: name === 'minimum',
    };
  });
  const reach = ['ratio', 'overall']
    .flatMap((name) => day.amount(`capital.${name}.total`) ?? [])
    .sort((a, b) => b.cmp(a))[0];
  return <Meter value={day.amount(`capital.ratio.${level}`)} marks={marks} reach={reach} />;
}

export function CapitalRatios({ wide }: { readonly wide?: boolean }): ReactNode {
  const { t } = useLocale();
  const day = useDay();
  const columns = wide
    ? (['ratio', 'minimum', 'addOn', 'overall'] as const)
    : (['ratio', 'minimum', 'overall'] as const);
  const rows = LEVELS.filter((level) => day.has(`capital.ratio.${level}`)).map((level) => ({
    key: level,
    cells: [
      t(`level.${level}`),
      <CapitalMeter level={level} />,
      ...columns.map((name) => <Value of={`capital.${name}.${level}`} />),
      ...(wide ? [<CapitalVerdict level={level} />] : []),
    ],
  }));
  const titles = [t('level'), '', ...columns.map((name) => t(`capitalColumn.${name}`))];
  return (
    <Panel title={t('capitalRatios')} hint={t('capitalRatiosHint')} wide={wide}>
      {rows.length === 0 ? (
        <Empty>{t('noFigures')}</Empty>
      ) : (
        <Table
          label={t('capitalRatios')}
          columns={wide ? [...titles, t('state')] : titles}
          rows={rows}
        />
      )}
      {!wide && rows.length > 0 && <FigureTable title={t('ownFunds')} of={AMOUNTS} />}
    </Panel>
  );
}
