import type { WhatIf } from '@veghe/api-contract';
import type { ReactNode } from 'react';
import { useAction } from '../../api/use-action';
import { useBank } from '../../state/bank';
import { useLocale } from '../../text/locale';
import { type Entered, Field, Fields, Form } from '../../ui/form';
import { Messages, Panel } from '../../ui/panel';
import { AlertMoves, Changes } from './changes';
import { HeadroomPanel } from './headroom';
import { SupposedEvents, supposedEvents } from './supposed-events';

/** With an example of each, in percent. */
const SHOCKS = [
  ['leu', '-20'],
  ['EUR', '5'],
  ['USD', '5'],
  ['bonds', '-5'],
  ['equities', '-15'],
  ['deposits', '-10'],
] as const;

function shocksOf(entered: Entered): Record<string, string> {
  const given = SHOCKS.filter(([name]) => entered.text(name) !== undefined);
  return Object.fromEntries(given.map(([name]) => [name, `${entered.required(name)}%`]));
}

/** What is missing from a trade that was begun is left for the server to name. */
function tradeOf(entered: Entered, bank: string, date?: string): unknown[] {
  const terms = ['instrument', 'quantity', 'price'].map((name) => [name, entered.text(name)]);
  if (terms.every(([, value]) => value === undefined)) return [];
  const id = `what-if-${Date.now()}`;
  const data: unknown = {
    trade: id,
    book: 'trading',
    kind: 'security',
    ...Object.fromEntries(terms),
  };
  return [{ id, type: 'trade.booked', bank, date, data }];
}

function Result({ answer }: { readonly answer: WhatIf }): ReactNode {
  const { t, format } = useLocale();
  return (
    <>
      <AlertMoves raised={answer.raised} cleared={answer.cleared} />
      <Panel
        title={t('whatWouldMove')}
        hint={t('supposedOn', { day: format.day(answer.date) })}
        wide
      >
        <Messages of={answer.assumptions} />
        <Changes changes={answer.changes} />
      </Panel>
    </>
  );
}

export function WhatIfPage(): ReactNode {
  const { t } = useLocale();
  const { api, bank, running } = useBank();
  const action = useAction(async (entered: Entered) => {
    const shocks = shocksOf(entered);
    const events = [...supposedEvents(entered, t), ...tradeOf(entered, bank, running.data?.date)];
    if (events.length + Object.keys(shocks).length === 0) throw new Error(t('supposeSomething'));
    return api.whatIf({ shocks, events });
  });
  return (
    <>
      <Panel title={t('scenario')} hint={t('scenarioHint')}>
        <Form action={action} submit={t('tryIt')}>
          <Fields legend={t('shocks')}>
            {SHOCKS.map(([name, example]) => (
              <Field
                key={name}
                label={t(`shock.${name}`)}
                name={name}
                type="number"
                step="any"
                placeholder={t('forExample', { example })}
              />
            ))}
          </Fields>
          <Fields legend={t('aTrade')}>
            <Field label={t('instrument')} name="instrument" />
            <Field label={t('quantity')} name="quantity" type="number" step="any" />
            <Field label={t('price')} name="price" type="number" step="any" />
          </Fields>
          <SupposedEvents />
        </Form>
      </Panel>
      <HeadroomPanel />
      {action.data && <Result answer={action.data} />}
    </>
  );
}
