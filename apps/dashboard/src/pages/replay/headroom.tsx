import type { Headroom } from '@veghe/api-contract';
import type { ReactNode } from 'react';
import { AlertList } from '../../alerts/alert-list';
import { read } from '../../api/routes';
import { useAction } from '../../api/use-action';
import { useBank } from '../../state/bank';
import { useLocale } from '../../text/locale';
import { Choice, type Entered, Field, Fields, Form } from '../../ui/form';
import { English, Messages, Panel } from '../../ui/panel';

function Result({ of }: { readonly of: Headroom }): ReactNode {
  const { t, format } = useLocale();
  const { what, date, side, quantity, unit, limits, standing, caveats } = of;
  return (
    <div className="stack" role="status">
      <div>
        <p className="caption">{t(`largest.${side}`, { what, day: format.day(date) })}</p>
        {quantity === undefined ? (
          <h3>{t('noLimitStops')}</h3>
        ) : (
          <p className="headline">
            {format.value(quantity, 'number')}{' '}
            <span className="unit">
              <English>{unit}</English>
            </span>
          </p>
        )}
      </div>
      {limits.length > 0 && <h3>{t('oneMoreRaises')}</h3>}
      <AlertList alerts={limits} />
      {standing.length > 0 && <h3>{t('alreadyStanding')}</h3>}
      <AlertList alerts={standing} />
      <Messages of={caveats} />
    </div>
  );
}

export function HeadroomPanel(): ReactNode {
  const { t } = useLocale();
  const { api } = useBank();
  const action = useAction((entered: Entered) => {
    const names = ['what', 'price', 'sell', 'critical'];
    return read(api.headroom(Object.fromEntries(names.map((name) => [name, entered.text(name)]))));
  });
  return (
    <Panel title={t('headroom')} hint={t('headroomHint')}>
      <Form action={action} submit={t('findHeadroom')}>
        <Fields>
          <Field
            label={t('instrumentOrCurrency')}
            name="what"
            placeholder={t('forExample', { example: 'EUR' })}
            required
          />
          <Choice
            label={t('direction')}
            name="sell"
            options={[
              ['', t('buy')],
              ['true', t('sell')],
            ]}
          />
          <Field
            label={t('atPrice')}
            name="price"
            type="number"
            step="any"
            placeholder={t('theLatest')}
          />
        </Fields>
        <Field label={t('pastWarnings')} name="critical" type="checkbox" value="true" />
      </Form>
      {action.data && <Result of={action.data} />}
    </Panel>
  );
}
