/**
 * Other headings for each field, as `English; Romanian; Russian`. A field's own name always works.
 * The first word of a language is the one that the template prints.
 */
export const HEADINGS: Readonly<Record<string, string>> = {
  date: 'as of, business date, reporting date; Data, data raportării, ziua; Дата, отчётная дата',
  id: 'event id; Identificator; Идентификатор',
  bank: '; Banca; Банк',
  reference:
    'ref, document; Referință, nr. document, numărul documentului; Референс, документ, номер документа, ссылка',
  account:
    'account number, account no; Cont, contul, nr. cont, număr cont, numărul contului; Счёт, номер счёта, № счёта',
  currency: 'ccy, currency code; Valuta, moneda, cod valută, codul valutei; Валюта, код валюты',
  amount: 'sum; Suma; Сумма',
  debit: 'debit balance; Debit, sold debitor, sold debit; Дебет, сальдо дебет, сальдо по дебету',
  credit:
    'credit balance; Credit, sold creditor, sold credit; Кредит, сальдо кредит, сальдо по кредиту',
  name: '; Denumire, denumirea, nume, numele; Наименование, название, имя',
  side: '; Partea, latura; Сторона',
  reserve: '; Rezerva, rezerve; Резерв, резервирование',
  role: '; Rol, rolul; Роль',
  structural: '; Structural, structurală; Структурная',
  rate: '; Rata; Ставка',
  nominal: '; Nominal, nominalul; Номинал',
  instrument: 'isin; Instrument, instrumentul; Инструмент',
  price: '; Preț, prețul; Цена',
  country: '; Țara; Страна',
  step: 'credit quality step; Nivel de calitate; Уровень кредитного качества',
  equivalent: '; Echivalent; Эквивалентный надзор',
  counterparty:
    'client, customer, borrower; Contraparte, contrapartea, debitor; Контрагент, клиент, заёмщик',
  kind: 'type; Tip, tipul, fel; Вид, тип',
  sme: '; IMM; МСП',
  group: '; Grup, grupul; Группа',
  intragroup: '; Intragrup; Внутри группы',
  highRisk: '; Risc ridicat; Высокий риск',
  issuer: '; Emitent, emitentul; Эмитент',
  issued: 'issue date; Data emiterii; Дата выпуска',
  maturity: 'maturity date; Scadența, data scadenței; Дата погашения, погашение, срок погашения',
  coupon: '; Cupon, cuponul; Купон',
  nextReset: '; Următoarea revizuire; Следующий пересмотр',
  resetMonths: '; Luni între revizuiri; Месяцев между пересмотрами',
  market: '; Piața; Рынок',
  trade:
    'deal, trade id, reference, ref; Tranzacție, tranzacția, referință; Сделка, номер сделки, референс',
  book: '; Portofoliu, portofoliul; Портфель',
  quantity: '; Cantitate, cantitatea; Количество',
  buyCurrency: '; Valuta cumpărată; Валюта покупки',
  buyAmount: '; Suma cumpărată; Сумма покупки',
  sellCurrency: '; Valuta vândută; Валюта продажи',
  sellAmount: '; Suma vândută; Сумма продажи',
  valueDate: '; Data valutei, data decontării; Дата валютирования',
  nettingSet: '; Set de compensare; Неттинговый набор',
  notional: '; Noțional, valoare noțională; Условная сумма',
  direction: '; Direcție, direcția, sens; Направление',
  fixedRate: '; Rata fixă; Фиксированная ставка',
  delivery: '; Livrare; Поставка',
  value: '; Valoare, valoarea; Стоимость, значение',
  exposure: '; Expunere, expunerea; Подверженность, требование',
  allowance:
    'impairment; Depreciere, reduceri pentru pierderi; Обесценение, резерв под обесценение',
  daysPastDue: 'dpd; Zile de întârziere, zile restante; Дней просрочки, дни просрочки',
  pastDue: '; Restanță, suma restantă; Просроченная сумма, просрочка',
  category: '; Categorie, categoria; Категория',
  offBalance: '; Extrabilanțier; Внебалансовый риск',
  'property.kind': '; Tipul imobilului; Вид недвижимости',
  'property.value': '; Valoarea imobilului; Стоимость недвижимости',
  protection: 'collateral; Protecție, garanție, gaj; Обеспечение, залог',
  provider: 'guarantor; Furnizor, garant; Гарант',
  item: '; Element, elementul; Статья, элемент',
  year: '; Anul, an; Год',
  line: 'business line; Linia de activitate; Направление деятельности',
  reserveRatioMdl: '; Norma rezervelor MDL; Норма резервов MDL',
  reserveRatioFx: '; Norma rezervelor în valută; Норма резервов в валюте',
  baseRate: '; Rata de bază; Базовая ставка',
  remunerationRateMdl: '; Rata de remunerare MDL; Ставка вознаграждения MDL',
  remunerationRateFx: '; Rata de remunerare în valută; Ставка вознаграждения в валюте',
  convertibleCurrencies: '; Valute convertibile; Конвертируемые валюты',
  rule: '; Regula; Правило',
  reason: '; Motiv, motivul; Причина',
  day: '; Ziua; День',
  working: '; Lucrătoare; Рабочий',
  limit: '; Limita; Лимит',
  figure: '; Indicator; Показатель',
  min: 'minimum; Minim; Минимум',
  max: 'maximum; Maxim; Максимум',
  severity: '; Gravitate; Серьёзность',
  weight: '; Pondere, ponderea; Вес',
  deal: 'reference, ref; Tranzacție, referință; Сделка, референс',
  contract: '; Contract, nr. contract; Договор, номер договора',
  product: '; Produs, produsul; Продукт',
  sector: '; Sector, sectorul; Сектор',
  purpose: '; Scop, destinație; Цель',
  effectiveRate: '; Rata efectivă; Эффективная ставка',
  nonResident: '; Nerezident; Нерезидент',
  start: 'start date; Data acordării, început; Дата выдачи, начало',
  contributor: '; Contributor; Участник',
  tenor: '; Termen; Срок',
  time: '; Ora; Время',
  volume: '; Volum, volumul; Объём',
  due: '; Termen; Срок',
};

/** Headings that mean a field in one type only. They also tell a balance from a movement. */
export const HEADINGS_BY_TYPE: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  'balance.reported': {
    amount: 'balance, closing balance; Sold, soldul, sold final; Остаток, сальдо',
  },
  'balance.moved': { amount: 'movement; Mișcare, rulaj; Движение, оборот' },
  // In the NBM's own tables `Rata` is the nominal. Left out, one yen would cost what 100 do.
  'fx-rate.published': {
    rate: 'exchange rate; Curs, cursul, curs oficial; Курс',
    nominal: '; Rata',
    currency: '; Abr',
  },
  'exposure.reported': {
    exposure: 'loan, loan id, contract; Expunere, nr. contract; Договор, номер договора',
    amount: 'balance, outstanding; Sold, soldul; Остаток, задолженность',
  },
};

/** Columns for the eye. Where the type has no such field, they are left out with a note. */
export const REMARKS =
  'name, account name, description, note, notes, comment, comments, remark, remarks, no, row; ' +
  'denumire, denumirea, denumire cont, denumirea contului, descriere, notă, comentariu, comentarii, observații, nr, nr. crt, nr. d/o; ' +
  'наименование, наименование счёта, название, описание, примечание, комментарий, № п/п';

/** The template's sheet of instructions, which is never read. */
export const GUIDE_SHEET = 'Guide';

/** Names of sheets, besides the type itself. */
export const SHEET_NAMES: Readonly<Record<string, string>> = {
  'bank.configured': 'settings; Setări; Настройки',
  'policy.set': 'policy; Politica; Политика',
  'account.defined': 'accounts, chart of accounts; Conturi, plan de conturi; Счета, план счетов',
  'balance.reported': 'balances, trial balance; Solduri, balanța; Остатки, сальдо',
  'balance.moved': 'movements; Mișcări, rulaje; Движения, обороты',
  'fx-rate.published': 'exchange rates; Cursuri; Курсы',
  'country.rated': 'countries; Țări; Страны',
  'counterparty.defined': 'counterparties; Contrapărți; Контрагенты',
  'instrument.defined': 'instruments; Instrumente; Инструменты',
  'price.published': 'prices; Prețuri; Цены',
  'trade.booked': 'trades; Tranzacții; Сделки',
  'trade.valued': 'valuations; Evaluări; Оценки',
  'trade.cancelled': 'cancellations; Anulări; Отмены',
  'exposure.reported': 'exposures, loans; Expuneri, credite; Кредиты',
  'protection.reported': 'collateral; Garanții; Обеспечение',
  'own-funds.reported': 'own funds; Fonduri proprii; Собственные средства',
  'income.reported': 'income; Venituri; Доходы',
};
