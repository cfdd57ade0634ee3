import { glossary, wordsOf } from '../words/fold';

/**
 * The NBM's names, as `English; Romanian; Russian`, of the currencies that it quotes for one unit.
 * A history names no nominal, so the others cannot be read from one.
 */
const NAMES: Readonly<Record<string, string>> = {
  USD: 'US Dollar; Dolar S.U.A.; Доллар США',
  EUR: 'Euro; Euro; Евро',
  RON: 'Romanian Leu; Leu românesc; Румынский лей',
  UAH: 'Ukraine Hryvnia; Hrivna ucraineană; Украинская гривна',
  RUB: 'Russian Ruble; Rubla rusească, Rubla rusă; Российский рубль',
  GBP: 'Pound Sterling; Lira sterlină; Английский фунт стерлингов',
  CHF: 'Swiss Franc; Franc elvețian; Швейцарский франк',
  AED: 'U.A.E. Dirham; Dirham E.A.U.; О.А.Э. дирхам',
  AUD: 'Australian Dollar; Dolar australian; Австралийский доллар',
  BGN: 'Bulgarian Lev; Leva bulgară; Болгарский лев',
  CAD: 'Canadian Dollar; Dolar canadian; Канадский доллар',
  CNY: 'Chinese yuan renminbi; Yuan Renminbi chinezesc; Китайский юань ренминби',
  CZK: 'Czech Koruna; Coroana cehă; Чешская крона',
  DKK: 'Danish Krone; Coroana daneză; Датская крона',
  GEL: 'Georgian Lar; Lari georgian; Грузинский лари',
  ILS: 'Shekel Israelit; Shekel israelian; Израильский шекель',
  NOK: 'Norwegian Krone; Coroana norvegiană; Норвежская крона',
  NZD: 'New Zealand Dollar; Dolar neozeelandez; Новозеландский доллар',
  PLN: 'Polish Zloty; Zlot polonez; Польская злота',
  SEK: 'Swedish Krona; Coroana suedeză; Шведская крона',
  TRY: 'Turkish Lira; Lira turcească; Турецкая лира',
  XDR: 'Special Drawing Rights; D.S.T.; СДР',
};

export const CURRENCY_NAMES = glossary(
  Object.entries(NAMES).map(([code, names]) => [code, wordsOf(names)]),
);
