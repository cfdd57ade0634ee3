import { type ReactNode, useState } from 'react';
import { useBank } from '../state/bank';
import { go, LATEST, usePlace } from '../state/place';
import { useLocale } from '../text/locale';
import { Choice } from '../ui/form';
import { Icon } from '../ui/icon';
import { Link } from '../ui/link';
import { Brand, LanguageSwitch, SignOut } from './controls';
import { SECTIONS } from './pages';

export function Sidebar(): ReactNode {
  const { t } = useLocale();
  const { me, bank, alerts } = useBank();
  const { page } = usePlace();
  const [isOpen, setIsOpen] = useState(false);
  const openAlerts = alerts.data?.length ?? 0;
  return (
    <header className={isOpen ? 'sidebar open' : 'sidebar'}>
      <div className="sidebar-top">
        <Brand />
        <button className="menu" aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
          <Icon name="menu" />
          {t('menu')}
        </button>
      </div>
      <div className="sidebar-body">
        {me.banks.length > 1 && (
          <Choice
            label={t('bank')}
            value={bank}
            options={me.banks.map((each) => [each.bank, each.name ?? each.bank])}
            onChange={({ target }) => go({ ...LATEST, bank: target.value })}
          />
        )}
        <nav aria-label={t('pages')} onClick={() => setIsOpen(false)}>
          {SECTIONS.map((section) => (
            <div key={section.name}>
              <p>{t(section.name)}</p>
              {section.pages.map(({ path, name }) => (
                <Link key={path} to={{ page: path }} aria-current={path === page && 'page'}>
                  <Icon name={name} />
                  {t(name)}
                  {name === 'alerts' && openAlerts > 0 && (
                    <span className="count">{openAlerts}</span>
                  )}
                </Link>
              ))}
            </div>
          ))}
        </nav>
        <div className="account">
          <LanguageSwitch />
          <p>
            <strong>{me.name}</strong> · {t(`role.${me.role}`)}
          </p>
          <SignOut />
        </div>
      </div>
    </header>
  );
}
