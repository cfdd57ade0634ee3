import { type ReactNode, useState } from 'react';
import { AlertList } from '../alerts/alert-list';
import { gravestFirst } from '../alerts/standing-alerts';
import { useResource } from '../api/use-resource';
import { useBank } from '../state/bank';
import { useLocale } from '../text/locale';
import { Loaded } from '../ui/outcome';
import { Pager } from '../ui/pager';
import { Empty, Panel } from '../ui/panel';

const PAGE = 25;

export function AlertsPage(): ReactNode {
  const { t } = useLocale();
  const { api, alerts, stream } = useBank();
  const [offset, setOffset] = useState(0);
  // One more than a page shows whether another follows.
  const all = useResource(api.alerts({ all: true, offset, limit: PAGE + 1 }), stream.alerts);
  return (
    <>
      <Panel title={t('openAlerts')} wide>
        <Loaded of={alerts}>
          {(open) =>
            open.length === 0 ? (
              <Empty>{t('noOpenAlerts')}</Empty>
            ) : (
              <AlertList alerts={gravestFirst(open)} />
            )
          }
        </Loaded>
      </Panel>
      <Panel title={t('clearedAlerts')} wide>
        <Loaded of={all}>
          {(page) => {
            const cleared = page.slice(0, PAGE).filter(({ clearedOn }) => clearedOn !== undefined);
            return (
              <>
                {cleared.length === 0 ? (
                  <Empty>{t('noneHere')}</Empty>
                ) : (
                  <AlertList alerts={cleared} />
                )}
                <Pager
                  offset={offset}
                  size={PAGE}
                  hasMore={page.length > PAGE}
                  onMove={setOffset}
                />
              </>
            );
          }}
        </Loaded>
      </Panel>
    </>
  );
}
