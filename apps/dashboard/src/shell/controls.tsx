import type { ReactNode } from 'react';
import { session } from '../api/client';
import { signOut } from '../api/routes';
import { useAction } from '../api/use-action';
import { useLocale } from '../text/locale';
import { Failure } from '../ui/outcome';

const LANGUAGES = [
  ['en', 'English'],
  ['ro', 'Română'],
] as const;

export function Brand(): ReactNode {
  return (
    <span className="brand">
      <img src="/icon.svg" alt="" width="28" height="28" />
      Veghe
    </span>
  );
}

export function LanguageSwitch(): ReactNode {
  const { t, language, choose } = useLocale();
  return (
    <div className="switch" role="group" aria-label={t('language')}>
      {LANGUAGES.map(([code, name]) => (
        <button
          key={code}
          lang={code}
          aria-pressed={code === language}
          onClick={() => choose(code)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}

export function SignOut(): ReactNode {
  const { t } = useLocale();
  const action = useAction(async () => {
    await signOut();
    session.dispatchEvent(new Event('ended'));
  });
  return (
    <>
      <button className="link" onClick={action.run}>
        {t('signOut')}
      </button>
      <Failure error={action.error} />
    </>
  );
}

/** The frame of the pages that come before a bank. */
export function Doorway({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <main className="doorway">
      <div className="panel stack">
        <header>
          <Brand />
          <LanguageSwitch />
        </header>
        <h1>{title}</h1>
        {children}
      </div>
    </main>
  );
}
