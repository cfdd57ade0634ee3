import type { ReactNode } from 'react';
import { useBank } from '../../state/bank';
import { useDay } from '../../state/day';
import { useLocale } from '../../text/locale';
import { Badge } from '../../ui/badge';
import { Icon } from '../../ui/icon';
import { Loaded } from '../../ui/outcome';
import { FEED_TONES, stateOf } from '../data/feeds';
import { Answer, Facts } from './answer';

const DAILY_FEEDS = ['balances', 'fx-rates', 'trades'];

export function FeedsAnswer(): ReactNode {
  const { t, format } = useLocale();
  const { feeds, closedThrough, alerts } = useBank();
  const { isLatest } = useDay().viewpoint;
  const isCloseLate = alerts.data?.some(({ kind }) => kind === 'day.unclosed');
  const verdict = (
    <Badge tone={isCloseLate ? 'warning' : 'closed'}>
      {closedThrough
        ? t('closedThrough', { day: format.shortDay(closedThrough) })
        : t('neverClosed')}
    </Badge>
  );
  return (
    <Answer title={t(isLatest ? 'feeds' : 'feedsNow')} page="data" verdict={verdict}>
      <Loaded of={feeds}>
        {(all) => {
          const daily = all.filter(({ feed }) => DAILY_FEEDS.includes(feed));
          const late = daily.filter((feed) => feed.late).length;
          const isWatched = daily.some((feed) => stateOf(feed) === 'onTime');
          const calm = t(isWatched ? 'noneLate' : 'feedState.unwatched');
          return (
            <>
              <div>
                <p className="headline">
                  {late > 0 ? t('someLate', { count: String(late) }) : calm}
                </p>
                <p className="caption">{t('lastEventOf')}</p>
              </div>
              <Facts
                of={daily.map((feed) => {
                  const state = stateOf(feed);
                  const words = t(`feedState.${state}`);
                  return [
                    t(`feed.${feed.feed}`),
                    <span className={`state ${FEED_TONES[state]}`} title={words}>
                      <span
                        className={state === 'late' || state === 'never' ? undefined : 'unseen'}
                      >
                        {words}{' '}
                      </span>
                      {feed.lastEvent && format.shortDay(feed.lastEvent.date)}
                      <Icon name={FEED_TONES[state]} />
                    </span>,
                  ];
                })}
              />
            </>
          );
        }}
      </Loaded>
    </Answer>
  );
}
