import { GOLD, larger, ZERO } from '@veghe/values';
import type { ReactNode } from 'react';
import { Verdict } from '../../alerts/verdict';
import { Meter } from '../../charts/meter';
import { NoFigure, Value } from '../../figures/value';
import { useDay } from '../../state/day';
import { useLocale } from '../../text/locale';
import { Empty, Panel } from '../../ui/panel';
import { type Row, Table } from '../../ui/table';

const SIDES = ['long', 'short'] as const;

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

/** A row, with the keys of its figures. */
interface Position {
  readonly subject: string;
  readonly name: string;
  readonly amount: string;
  readonly share: string;
  /** The limit for each currency does not bind gold. */
  readonly limit?: string;
}

export function FxPositions({ wide }: { readonly wide?: boolean }): ReactNode {
  const { t } = useLocale();
  const day = useDay();
  const currencies = day
    .members(/^market\.fx\.position\.(\w+)$/)
    .sort()
    .map((code): Position => ({
      subject: code,
      name: code === GOLD ? t('gold') : code,
      amount: `market.fx.position.${code}`,
      share: `market.fx.share.${code}`,
      limit: code === GOLD ? undefined : 'market.fx.limit.currency',
    }));
  const sides = SIDES.map((side): Position => ({
    subject: side,
    name: t(`side.${side}`),
    amount: `market.fx.${side}`,
    share: `market.fx.${side}Share`,
    limit: `market.fx.limit.${side}`,
  }));
  const reach = [...currencies, ...sides]
    .flatMap(({ share, limit = share }) => [share, limit])
    .map((key) => day.amount(key)?.abs() ?? ZERO)
    .reduce(larger, ZERO);

  function rowOf({ subject, name, amount, share, limit }: Position): Row {
    const bound = limit === undefined ? undefined : day.amount(limit);
    const value = day.amount(share);
    const marks = [subject !== 'short' && bound, subject !== 'long' && bound?.neg()];
    const cells = [
      name,
      <Meter
        value={subject === 'short' ? value?.neg() : value}
        marks={marks.flatMap((at) => (at ? { at, isHard: true } : []))}
        reach={reach}
        twoSided
      />,
      <Value of={amount} short={!wide} />,
      <Value of={share} />,
      limit ? <Value of={limit} /> : <NoFigure />,
    ];
    const verdict = limit ? <FxVerdict subject={subject} /> : <NoFigure />;
    return { key: subject, cells: wide ? [...cells, verdict] : cells };
  }

  const rows = [
    ...currencies.map(rowOf),
    ...sides.map((side): Row => ({ ...rowOf(side), kind: 'total' })),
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
