import { type ReactNode, useEffect, useRef } from 'react';
import { useBank } from '../state/bank';
import { DayContext, useChosenDay } from '../state/day';
import { usePlace } from '../state/place';
import { useLocale } from '../text/locale';
import { Link } from '../ui/link';
import { Loaded } from '../ui/outcome';
import { AlertAnnouncer, Connection, LostConnection, Restatement } from './banners';
import { DayPicker, DayState } from './day-picker';
import { type Page, pageAt } from './pages';
import { Sidebar } from './sidebar';

function DayPage({ page: { view: View } }: { readonly page: Page }): ReactNode {
  const day = useChosenDay();
  return (
    <>
      <div className="day-bar">
        <DayState day={day.data} />
        <DayPicker />
      </div>
      <Loaded of={day}>
        {(figures) => (
          <DayContext value={figures}>
            <div className="page">
              <View />
            </div>
          </DayContext>
        )}
      </Loaded>
    </>
  );
}

function Content({ page }: { readonly page?: Page }): ReactNode {
  const { t } = useLocale();
  if (page === undefined) return <Link to={{ page: '' }}>{t('overview')}</Link>;
  if (!page.isTimeless) return <DayPage page={page} />;
  return (
    <div className="page">
      <page.view />
    </div>
  );
}

export function Workspace(): ReactNode {
  const { t } = useLocale();
  const { bank, name = bank, alerts } = useBank();
  const page = pageAt(usePlace().page);
  const title = t(page?.name ?? 'noSuchPage');
  const unseen = alerts.data?.filter(({ acknowledged }) => !acknowledged).length;

  useEffect(() => {
    document.title = `${unseen ? `(${unseen}) ` : ''}${title} · ${name} · Veghe`;
  }, [unseen, title, name]);

  // As after loading a page, the keyboard and a screen reader go on from its start.
  const heading = useRef<HTMLHeadingElement>(null);
  const shown = useRef(page);
  useEffect(() => {
    if (shown.current === page) return;
    shown.current = page;
    heading.current?.focus();
    scrollTo(0, 0);
  }, [page]);

  return (
    <div className="workspace">
      <a className="skip" href="#title">
        {t('skip')}
      </a>
      <Sidebar />
      <main>
        <LostConnection />
        <div className="masthead">
          <h1 id="title" ref={heading} tabIndex={-1}>
            {title}
          </h1>
          <p className="bank-name">{name}</p>
          <Connection />
        </div>
        <AlertAnnouncer />
        <Restatement />
        <Content page={page} />
      </main>
    </div>
  );
}
