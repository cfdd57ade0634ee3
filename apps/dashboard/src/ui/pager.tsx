import type { ReactNode } from 'react';
import { useLocale } from '../text/locale';

interface Props {
  readonly offset: number;
  readonly size: number;
  readonly hasMore: boolean;
  readonly onMove: (offset: number) => void;
}

export function Pager({ offset, size, hasMore, onMove }: Props): ReactNode {
  const { t, format } = useLocale();
  if (offset === 0 && !hasMore) return null;
  return (
    <div className="buttons">
      <button disabled={offset === 0} onClick={() => onMove(offset - size)}>
        {t('previous')}
      </button>
      <span className="hint">{t('pageNumber', { page: format.count(offset / size + 1) })}</span>
      <button disabled={!hasMore} onClick={() => onMove(offset + size)}>
        {t('next')}
      </button>
    </div>
  );
}
