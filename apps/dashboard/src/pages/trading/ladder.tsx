import { MATURITY_LADDER } from '@veghe/rulebook';
import { type ReactNode, useState } from 'react';
import { Chart } from '../../charts/chart';
import { FigurePanel } from '../../figures/figure-table';
import { Value } from '../../figures/value';
import { useDay } from '../../state/day';
import { useLocale } from '../../text/locale';
import { Empty, Panel } from '../../ui/panel';
import { Table } from '../../ui/table';

const BANDS = MATURITY_LADDER.zoneOfBand.map((zone, index) => ({ band: index + 1, zone }));
const MONTHS_IN_A_YEAR = 12;

function Bands({ currency }: { readonly currency: string }): ReactNode {
  const { t, format } = useLocale();
  const day = useDay();
  const keyOf = (band: number, side: string): string =>
    `market.debt.${currency}.band.${band}.${side}`;

  function maturityOf(band: number): string {
    const [lower, upper] = [band - 2, band - 1].map((edge) => MATURITY_LADDER.months[edge]);
    const months = (upper ?? lower)?.value.toNumber();
    if (months === undefined) return t('lowCouponsOnly');
    const span =
      months > MONTHS_IN_A_YEAR
        ? format.span(months / MONTHS_IN_A_YEAR, 'year')
        : format.span(months, 'month');
    return t(upper ? 'upTo' : 'over', { span });
  }

  const title = t('ladderIn', { code: currency });
  return (
    <div className="halves">
      <Chart
        title={title}
        unit="MDL"
        axis={t('band')}
        nameOf={(band) => `${t('band')} ${band}`}
        series={[
          { key: 'long', label: t('long'), look: 'darkColumn' },
          { key: 'short', label: t('shortBelow'), look: 'column', downward: true },
        ]}
        points={BANDS.map(({ band }) => ({
          at: String(band),
          values: { long: day.text(keyOf(band, 'long')), short: day.text(keyOf(band, 'short')) },
        }))}
      />
      <Table
        label={title}
        columns={[t('band'), t('zone'), t('maturity'), t('long'), t('short')]}
        textColumns={3}
        rows={BANDS.filter(({ band }) => day.has(keyOf(band, 'long'))).map(({ band, zone }) => ({
          key: String(band),
          cells: [
            band,
            zone,
            maturityOf(band),
            <Value of={keyOf(band, 'long')} />,
            <Value of={keyOf(band, 'short')} />,
          ],
        }))}
      />
    </div>
  );
}

/** One currency's maturity ladder, and how its positions offset. */
export function Ladder(): ReactNode {
  const { t, format } = useLocale();
  const currencies = useDay().members(/^market\.debt\.([A-Z]{3})\./);
  const [chosen, setChosen] = useState('MDL');
  const currency = currencies.includes(chosen) ? chosen : currencies[0];
  const choice = (
    <div className="switch" role="group" aria-label={t('currency')}>
      {currencies.map((code) => (
        <button key={code} aria-pressed={code === currency} onClick={() => setChosen(code)}>
          {code}
        </button>
      ))}
    </div>
  );
  const hint = t('ladderHint', { coupon: format.limit(MATURITY_LADDER.lowCouponBelow.value) });
  return (
    <>
      <Panel title={t('ladder')} hint={hint} aside={currency && choice} wide>
        {currency ? <Bands currency={currency} /> : <Empty>{t('noDebt')}</Empty>}
      </Panel>
      {currency && (
        <FigurePanel
          title={t('offsettingIn', { code: currency })}
          of={new RegExp(`^market\\.debt\\.${currency}\\.(general|specific|matched|unmatched)`)}
        />
      )}
    </>
  );
}
