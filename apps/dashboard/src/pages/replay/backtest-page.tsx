import { RULES } from '@veghe/rulebook';
import { type ReactNode, useId, useState } from 'react';
import { useAction } from '../../api/use-action';
import { useBank } from '../../state/bank';
import { useLocale } from '../../text/locale';
import { type Entered, Field, Fields, Form } from '../../ui/form';
import { Empty, Panel } from '../../ui/panel';
import { BacktestResult } from './backtest-result';
import { SupposedEvents, supposedEvents } from './supposed-events';

const USUAL_SETTINGS = [
  'reserveRatioMdl',
  'reserveRatioFx',
  'baseRate',
  'capitalWarningMargin',
  'reserveRegime',
  'capitalRegime',
] as const;

function settingsOf(entered: Entered): Record<string, string> {
  const values = entered.texts('value');
  const pairs = entered.texts('setting').map((name, row) => [name, values[row] ?? ''] as const);
  return Object.fromEntries(pairs.filter(([, value]) => value !== ''));
}

function Settings(): ReactNode {
  const { t } = useLocale();
  const list = useId();
  const [count, setCount] = useState(1);
  return (
    <>
      {Array.from({ length: count }, (_unused, row) => (
        <Fields key={row}>
          <Field
            label={t('setting')}
            name="setting"
            list={list}
            defaultValue={row === 0 ? USUAL_SETTINGS[0] : ''}
          />
          <Field label={t('settingValue')} name="value" placeholder={t('settingExample')} />
          {row === count - 1 && (
            <button type="button" onClick={() => setCount(count + 1)}>
              {t('anotherSetting')}
            </button>
          )}
        </Fields>
      ))}
      <datalist id={list}>
        {USUAL_SETTINGS.map((name) => (
          <option key={name} value={name} label={t(`setting.${name}`)} />
        ))}
        {[...RULES.keys()].map((id) => (
          <option key={id} value={id} />
        ))}
      </datalist>
    </>
  );
}

export function BacktestPage(): ReactNode {
  const { t } = useLocale();
  const { api, firstDay, closedThrough } = useBank();
  const action = useAction(async (entered: Entered) => {
    const set = settingsOf(entered);
    const comparison = await api.backtest({
      from: entered.required('from'),
      to: entered.required('to'),
      set,
      events: supposedEvents(entered, t),
    });
    return { set, comparison };
  });
  const day = { type: 'date', min: firstDay, max: closedThrough, required: true };
  return (
    <>
      <Panel title={t('backtestTitle')} hint={t('backtestHint')} wide>
        {closedThrough === undefined ? (
          <Empty>{t('neverClosed')}</Empty>
        ) : (
          <Form action={action} submit={t('runBacktest')}>
            <Fields>
              <Field label={t('from')} name="from" defaultValue={firstDay} {...day} />
              <Field label={t('to')} name="to" defaultValue={closedThrough} {...day} />
            </Fields>
            <Settings />
            <SupposedEvents />
          </Form>
        )}
      </Panel>
      {action.data && <BacktestResult {...action.data} />}
    </>
  );
}
