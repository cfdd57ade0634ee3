import { type DescribedFigure, describeFigure, type Language } from '@veghe/catalogue';
import { getOrCreate } from '@veghe/values';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { requiredContext } from '../state/context';
import { Format } from './format';
import { isPhrase, type Translate, translator } from './phrases';

export interface Locale {
  readonly language: Language;
  readonly choose: (language: Language) => void;
  readonly t: Translate;
  /** The phrase `family.name`, or the name itself if there is none. */
  readonly named: (family: string, name: string) => string;
  readonly format: Format;
  readonly describe: (key: string) => DescribedFigure;
}

const [LocaleContext, useLocale] = requiredContext<Locale>('locale');
export { useLocale };

const STORED = 'veghe.language';

function firstLanguage(): Language {
  return (localStorage.getItem(STORED) ?? navigator.language).startsWith('ro') ? 'ro' : 'en';
}

function localeOf(language: Language, setLanguage: (language: Language) => void): Locale {
  const t = translator(language);
  const described = new Map<string, DescribedFigure>();
  return {
    language,
    t,
    format: new Format(language),
    choose(chosen) {
      localStorage.setItem(STORED, chosen);
      setLanguage(chosen);
    },
    named(family, name) {
      const key = `${family}.${name}`;
      return isPhrase(key) ? t(key) : name;
    },
    describe: (key) =>
      getOrCreate(
        described,
        key,
        () => describeFigure(key, language) ?? { label: key, unit: 'number', order: Infinity },
      ),
  };
}

export function LocaleProvider({ children }: { readonly children: ReactNode }): ReactNode {
  const [language, setLanguage] = useState(firstLanguage);
  const locale = useMemo(() => localeOf(language, setLanguage), [language]);
  useEffect(() => {
    document.documentElement.lang = language;
  }, [language]);
  return <LocaleContext value={locale}>{children}</LocaleContext>;
}
