import type { Feed } from '@veghe/api-contract';
import type { ReactNode } from 'react';
import { useBank } from '../../state/bank';
import { useLocale } from '../../text/locale';
import { Badge } from '../../ui/badge';
import { Loaded } from '../../ui/outcome';
import { Panel } from '../../ui/panel';
import { Table } from '../../ui/table';

export const FEED_TONES = {
  late: 'warning',
  onTime: 'ok',
  unwatched: 'info',
  never: 'unknown',
} as const;

export function stateOf({ late, lastEvent, lateAfterHours }: Feed): keyof typeof FEED_TONES {
  if (late) return 'late';
  if (lastEvent === undefined) return 'never';
  return lateAfterHours === undefined ? 'unwatched' : 'onTime';
}

export function Feeds(): ReactNode {
  const { t, format } = useLocale();
  return (
    <Panel title={t('feeds')} hint={t('feedsHint')} wide>
      <Loaded of={useBank().feeds}>
        {(feeds) => (
          <Table
            label={t('feeds')}
            columns={[t('feed'), t('state'), t('lastBusinessDay'), t('received'), t('lateAfter')]}
            textColumns={5}
            rows={feeds.map((each) => {
              const { feed, lastEvent, lateAfterHours } = each;
              const state = stateOf(each);
              return {
                key: feed,
                cells: [
                  t(`feed.${feed}`),
                  <Badge tone={FEED_TONES[state]}>{t(`feedState.${state}`)}</Badge>,
                  lastEvent ? format.day(lastEvent.date) : '–',
                  lastEvent ? format.instant(lastEvent.receivedAt) : '–',
                  lateAfterHours === undefined ? '–' : format.span(lateAfterHours, 'hour'),
                ],
              };
            })}
          />
        )}
      </Loaded>
    </Panel>
  );
}
