import type { Diff } from '@veghe/api-contract';
import { isHeadline } from '@veghe/catalogue';
import { parseDecimal } from '@veghe/values';
import { type ReactNode, useState } from 'react';
import { AlertList } from '../../alerts/alert-list';
import type { FigureAddress } from '../../figures/day-figures';
import { Amount, Explained } from '../../figures/value';
import { EXACT_SHARE_PLACES } from '../../text/format';
import { useLocale } from '../../text/locale';
import { Field } from '../../ui/form';
import { Empty, Panel } from '../../ui/panel';
import { Table } from '../../ui/table';

type Change = Diff['changes'][number];
type Cause = keyof NonNullable<Change['causes']>;
type Side = Omit<FigureAddress, 'key'>;

interface Props {
  readonly changes: readonly Change[];
  /** Where each side's figures can be explained. Supposed figures cannot. */
  readonly before?: Side;
  readonly after?: Side;
}

function Movement({ by, unit }: { readonly by: string; readonly unit: string }): ReactNode {
  const { format } = useLocale();
  const amount = parseDecimal(by);
  if (unit === 'share') return format.points(amount, { signed: true, places: EXACT_SHARE_PLACES });
  return <Amount value={by} unit={unit} signed />;
}

/** The causes that moved it, which sum to the change. */
function Causes({ change, unit }: { readonly change: Change; readonly unit: string }): ReactNode {
  const { t } = useLocale();
  const moving = (Object.entries(change.causes ?? {}) as [Cause, string][]).filter(
    ([, amount]) => !parseDecimal(amount).isZero(),
  );
  const joined = change.inseparable?.map((cause) => t(`cause.${cause}`)).join(', ');
  return (
    <ul className="causes">
      {moving.map(([cause, amount]) => (
        <li key={cause}>
          <span className="hint">{t(`cause.${cause}`)}</span> <Movement by={amount} unit={unit} />
        </li>
      ))}
      {joined && <li className="hint">{t('inseparable', { causes: joined })}</li>}
    </ul>
  );
}

export function Changes({ changes, before, after }: Props): ReactNode {
  const { t, format, describe } = useLocale();
  const [showsAll, setShowsAll] = useState(false);
  if (changes.length === 0) return <Empty>{t('nothingMoved')}</Empty>;
  const headlines = changes.filter(({ key }) => isHeadline(key));
  const canFold = headlines.length > 0 && headlines.length < changes.length;
  const hasCauses = changes.some(({ causes }) => causes !== undefined);

  function sideOf(key: string, value: string | undefined, side?: Side): ReactNode {
    if (value === undefined) return <span className="none">{t('absent')}</span>;
    const amount = <Amount value={value} unit={describe(key).unit} />;
    return side ? <Explained at={{ ...side, key }}>{amount}</Explained> : amount;
  }

  const rows = (canFold && !showsAll ? headlines : changes)
    .toSorted((a, b) => describe(a.key).order - describe(b.key).order)
    .map((each) => {
      const { label, unit } = describe(each.key);
      const cells = [
        label,
        sideOf(each.key, each.before, before),
        sideOf(each.key, each.after, after),
        <strong>
          {each.change === undefined ? '–' : <Movement by={each.change} unit={unit} />}
        </strong>,
      ];
      return {
        key: each.key,
        cells: hasCauses ? [...cells, <Causes change={each} unit={unit} />] : cells,
      };
    });
  const columns = [t('figure'), t('before'), t('after'), t('change')];
  return (
    <>
      <Table
        label={t('whatMoved')}
        columns={hasCauses ? [...columns, t('causes')] : columns}
        rows={rows}
      />
      {canFold && (
        <Field
          label={t('showAllChanges', { count: format.count(changes.length) })}
          type="checkbox"
          checked={showsAll}
          onChange={({ target }) => setShowsAll(target.checked)}
        />
      )}
    </>
  );
}

export function AlertMoves({ raised, cleared }: Pick<Diff, 'raised' | 'cleared'>): ReactNode {
  const { t } = useLocale();
  return (
    <>
      <Panel title={t('alertsRaised')} wide>
        {raised.length > 0 ? <AlertList alerts={raised} /> : <Empty>{t('noNewAlert')}</Empty>}
      </Panel>
      {cleared.length > 0 && (
        <Panel title={t('alertsEnded')} wide>
          <AlertList alerts={cleared} />
        </Panel>
      )}
    </>
  );
}
