import { larger, ZERO } from '@veghe/values';
import type { ReactNode } from 'react';
import { Verdict } from '../../alerts/verdict';
import { Meter } from '../../charts/meter';
import { Value } from '../../figures/value';
import { useDay } from '../../state/day';
import { useLocale } from '../../text/locale';
import { Empty, Panel } from '../../ui/panel';
import { type Row, Table } from '../../ui/table';

const SIDES = ['long', 'short'] as const;
const GOLD = 'XAU';

/** Of one currency or side, or else of them all. */
export function FxVerdict({ subject }: { readonly subject?: string }): ReactNode {
  const day = useDay();
  const side = SIDES.find((each) => each === subject);
  const limits = subject ? [side ?? 'currency'] : [...SIDES, 'currency'];
  const hasLimit = limits.some((name) => day.has(`market.fx.limit.${name}`));
  const share = subject && !side ? `share.${subject}` : `${side ?? 'long'}Share`;
  return (
    <Verdict
      alerts={day.alerts('fx.limit', subject)}
      isKnown={hasLimit && day.text(`market.fx.${share}`) !== undefined}
      words={{
        ok: 'withinLimit',
        warning: 'nearLimit',
        critical: 'limitBreached',
        unknown: hasLimit ? undefined : 'noLimit',
      }}
    />
  );
}

export function FxPositions({ wide }: { readonly wide?: boolean }): ReactNode {
  const { t } = useLocale();
  const day = useDay();
  const currencies = day.members(/^market\.fx\.position\.(\w+)$/).sort();
  const reach = currencies
    .map((code) => day.amount(`market.fx.share.${code}`)?.abs() ?? ZERO)
    .reduce(larger, ZERO);

  function rowOf(subject: string, name: string, [amount, share, limit]: Keys): Row {
    const bound = day.amount(`market.fx.${limit}`);
    const value = day.amount(`market.fx.${share}`);
    const marks = [bound, bound?.neg()].map((at) => ({ at, isHard: true }));
    const meter = (
      <Meter
        value={subject === 'short' ? value?.neg() : value}
        marks={marks}
        reach={reach}
        twoSided
      />
    );
    const figures = [amount, share, limit].map((key) => (
      <Value of={`market.fx.${key}`} short={!wide} />
    ));
    return {
      key: subject,
      cells: [name, meter, ...figures, ...(wide ? [<FxVerdict subject={subject} />] : [])],
    };
  }

  const rows = [
    ...currencies.map((code) =>
      rowOf(code, code === GOLD ? t('gold') : code, [
        `position.${code}`,
        `share.${code}`,
        'limit.currency',
      ]),
    ),
    ...SIDES.map((side): Row => ({
      ...rowOf(side, t(`side.${side}`), [side, `${side}Share`, `limit.${side}`]),
      kind: 'total',
    })),
  ];
  const columns = [t('currency'), '', t('position'), t('ofOwnFunds'), t('limit')];
  return (
    <Panel title={t('fxPositions')} hint={t('fxPositionsHint')} wide={wide}>
      {currencies.length === 0 ? (
        <Empty>{t('noPositions')}</Empty>
      ) : (
        <Table
          label={t('fxPositions')}
          columns={wide ? [...columns, t('state')] : columns}
          rows={rows}
        />
      )}
    </Panel>
  );
}

type Keys = readonly [amount: string, share: string, limit: string];
