import { type FigureDescription } from './description';

type Row = readonly [key: string, en: string, ro: string, unit?: FigureDescription['unit']];

function family(prefix: string, rows: readonly Row[]): FigureDescription[] {
  return rows.map(([key, en, ro, unit = 'MDL']) => ({ key: `${prefix}.${key}`, unit, en, ro }));
}

const TRADING_BOOK = family('tradingBook', [
  ['size', 'Trading book', 'Portofoliul de tranzacționare'],
  ['totalAssets', 'Total assets', 'Total active'],
  [
    'share',
    'Trading book, share of assets',
    'Ponderea portofoliului de tranzacționare în active',
    'share',
  ],
  [
    'peakShare',
    "Trading book, the day's highest share",
    'Ponderea maximă a portofoliului în cursul zilei',
    'share',
  ],
]);

const TOTALS = family('market', [
  ['requirement', 'Market risk requirement', 'Cerința pentru riscul de piață'],
  ['position.requirement', 'Position risk requirement', 'Cerința pentru riscul de poziție'],
  ['debt.general', 'Debt, general risk', 'Titluri de datorie, risc general'],
  ['debt.specific', 'Debt, specific risk', 'Titluri de datorie, risc specific'],
]);

/** The rows of table 2 of 114/2018, and the two treatments beside it. */
const CATEGORIES: readonly Row[] = [
  ['risk-free', 'debt weighted 0%', 'titluri cu ponderea 0%'],
  ['qualifying-short', 'qualifying debt up to 6 months', 'titluri eligibile până la 6 luni'],
  ['qualifying-medium', 'qualifying debt up to 24 months', 'titluri eligibile până la 24 de luni'],
  ['qualifying-long', 'qualifying debt over 24 months', 'titluri eligibile peste 24 de luni'],
  ['other', 'debt weighted 100%', 'titluri cu ponderea 100%'],
  ['high-risk', 'debt weighted 150%', 'titluri cu ponderea 150%'],
  ['own-issue', "the bank's own debt", 'titluri de datorie proprii'],
  ['nth-to-default', 'nth-to-default derivatives', 'derivate de tip „n-th-to-default”'],
];

const DEBT = family('market.debt.{currency}', [
  ['general', '{currency} debt, general risk', 'Titluri de datorie în {currency}, risc general'],
  ['specific', '{currency} debt, specific risk', 'Titluri de datorie în {currency}, risc specific'],
  ['band.{band}.long', '{currency} band {band}, long', '{currency}, banda {band}, poziții lungi'],
  [
    'band.{band}.short',
    '{currency} band {band}, short',
    '{currency}, banda {band}, poziții scurte',
  ],
  [
    'zone.{zone}.long',
    '{currency} zone {zone}, weighted long',
    '{currency}, zona {zone}, poziția lungă ponderată',
  ],
  [
    'zone.{zone}.short',
    '{currency} zone {zone}, weighted short',
    '{currency}, zona {zone}, poziția scurtă ponderată',
  ],
  [
    'matched.bands',
    '{currency} matched within bands',
    '{currency}, poziția pusă în corespondență în benzi',
  ],
  [
    'matched.zone.{zone}',
    '{currency} matched within zone {zone}',
    '{currency}, poziția pusă în corespondență în zona {zone}',
  ],
  [
    'matched.zones.{zones}',
    '{currency} matched between zones {zones}',
    '{currency}, poziția pusă în corespondență între zonele {zones}',
  ],
  ['unmatched', '{currency} unmatched', '{currency}, poziția reziduală nepusă în corespondență'],
  ...CATEGORIES.flatMap(([name, en, ro]): Row[] => [
    [`category.${name}.long`, `{currency} ${en}, long`, `{currency}, ${ro}, poziții lungi`],
    [`category.${name}.short`, `{currency} ${en}, short`, `{currency}, ${ro}, poziții scurte`],
    [
      `category.${name}.specific`,
      `{currency} ${en}, specific risk`,
      `{currency}, ${ro}, risc specific`,
    ],
  ]),
]);

const OTHER_POSITIONS = family('market', [
  [
    'correlation.requirement',
    'Correlation portfolio, specific risk',
    'Portofoliul pe bază de corelație, risc specific',
  ],
  [
    'correlation.long',
    'Correlation portfolio, charge on longs',
    'Portofoliul pe bază de corelație, cerința pentru pozițiile lungi',
  ],
  [
    'correlation.short',
    'Correlation portfolio, charge on shorts',
    'Portofoliul pe bază de corelație, cerința pentru pozițiile scurte',
  ],
  ['equity.general', 'Equities, general risk', 'Titluri de capital, risc general'],
  ['equity.specific', 'Equities, specific risk', 'Titluri de capital, risc specific'],
  ['equity.gross', 'Equities, gross position', 'Titluri de capital, poziția brută totală'],
  ['equity.net', 'Equities, net position', 'Titluri de capital, poziția netă totală'],
  [
    'equity.diversified',
    'Diversified indices without specific risk',
    'Indici diversificați fără risc specific',
  ],
  [
    'equity.long.{market}',
    'Equities in {market}, long',
    'Titluri de capital pe piața {market}, poziții lungi',
  ],
  [
    'equity.short.{market}',
    'Equities in {market}, short',
    'Titluri de capital pe piața {market}, poziții scurte',
  ],
  ['funds.requirement', 'Funds, requirement', 'Cerința pentru OPC-uri'],
  ['funds.position', 'Funds that are not looked through', 'Poziții pe OPC-uri nedescompuse'],
]);

const FX = family('market.fx', [
  ['requirement', 'FX risk requirement', 'Cerința pentru riscul valutar'],
  ['overall', 'Overall FX position, with gold', 'Poziția totală netă pe valută și pe aur'],
  ['position.{currency}', 'Open position in {currency}', 'Poziția deschisă în {currency}'],
  ['long', 'Long currency positions', 'Total poziții valutare lungi'],
  ['short', 'Short currency positions', 'Total poziții valutare scurte'],
  [
    'matched',
    'Matched in correlated currencies',
    'Poziții puse în corespondență pe valute corelate',
  ],
  ['matchedCharge', 'Charge on correlated currencies', 'Cerința pentru valutele corelate'],
  [
    'share.{currency}',
    'Position in {currency}, share of own funds',
    'Poziția în {currency} raportată la fondurile proprii',
    'share',
  ],
  [
    'longShare',
    'Long positions, share of own funds',
    'Pozițiile lungi raportate la fondurile proprii',
    'share',
  ],
  [
    'shortShare',
    'Short positions, share of own funds',
    'Pozițiile scurte raportate la fondurile proprii',
    'share',
  ],
  ['limit.currency', 'Limit for each currency', 'Limita pentru fiecare valută', 'share'],
  ['limit.long', 'Limit for long positions', 'Limita pentru pozițiile lungi', 'share'],
  ['limit.short', 'Limit for short positions', 'Limita pentru pozițiile scurte', 'share'],
]);

const COMMODITIES = family('market.commodity', [
  ['requirement', 'Commodity risk requirement', 'Cerința pentru riscul de marfă'],
  ['charge.{commodity}', '{commodity}, requirement', '{commodity}, cerința'],
  ['long.{commodity}', '{commodity}, long', '{commodity}, poziții lungi'],
  ['short.{commodity}', '{commodity}, short', '{commodity}, poziții scurte'],
  [
    'matched.{commodity}',
    '{commodity}, matched longs and shorts',
    '{commodity}, poziții puse în corespondență',
  ],
  ['carried.{commodity}', '{commodity}, carried × bands', '{commodity}, poziții reportate × benzi'],
  [
    'unmatched.{commodity}',
    '{commodity}, unmatched',
    '{commodity}, poziția nepusă în corespondență',
  ],
]);

const OPTION_CLASSES: readonly Row[] = [
  ['debt', 'Options on rates and bonds', 'Opțiuni pe rata dobânzii și pe obligațiuni'],
  ['equity', 'Options on equities and funds', 'Opțiuni pe titluri de capital și pe OPC-uri'],
  ['fx', 'Options on currencies and gold', 'Opțiuni pe valute și pe aur'],
  ['commodity', 'Options on commodities', 'Opțiuni pe mărfuri'],
];

const OPTION_PARTS: readonly Row[] = [
  ['requirement', 'requirement', 'cerința'],
  ['simplified', 'simplified approach', 'abordarea simplificată'],
  ['gamma', 'gamma risk', 'riscul gamma'],
  ['vega', 'vega risk', 'riscul vega'],
  ['discontinuous', 'discontinuous', 'noncontinue'],
  ['scenario', 'scenario approach', 'abordarea bazată pe scenarii'],
];

const OPTIONS = family('market.options', [
  ['requirement', 'Options, risks other than delta', 'Opțiuni, alte riscuri decât riscul delta'],
  ...OPTION_CLASSES.flatMap(([name, en, ro]) =>
    OPTION_PARTS.map(([part, partEn, partRo]): Row => [
      `${name}.${part}`,
      `${en}, ${partEn}`,
      `${ro}, ${partRo}`,
    ]),
  ),
]);

export const MARKET_FIGURES: readonly FigureDescription[] = [
  ...TRADING_BOOK,
  ...TOTALS,
  ...DEBT,
  ...OTHER_POSITIONS,
  ...FX,
  ...COMMODITIES,
  ...OPTIONS,
];
