import { type CreditQualityStep } from '@veghe/fields';
import { type Day, type Decimal, type Gap } from '@veghe/values';
import { type Amount, type Money, type Position } from './positions';

/** Gold is `fx`. */
export type AssetClass =
  'interest-rate' | 'fx' | 'equity' | 'precious-metal' | 'commodity' | 'credit';

/** A derivative with a counterparty, as counterparty risk sees it on one day. */
export interface Contract {
  readonly counterparty: string;
  readonly nettingSet?: string;
  readonly assetClass: AssetClass;
  /** Never negative. */
  readonly notional: Amount;
  readonly maturity: Day;
  /** The exchanges of principal that are still to come, and at least 1. */
  readonly exchanges: number;
  /** The next day on which it is settled and its terms are reset to a value of zero. */
  readonly resetsToZeroOn?: Day;
  readonly isExchangeTraded: boolean;
  readonly isClientCleared: boolean;
  /** What is still to be received and paid, where that values an unvalued trade. */
  readonly legs?: readonly Money[];
}

/** A repo or a loan of securities or commodities. All amounts are positive. */
export interface Financing {
  readonly kind: 'repo' | 'lending';
  readonly counterparty: string;
  readonly nettingSet?: string;
  /** Left out, it is repayable on demand. */
  readonly maturity?: Day;
  readonly given: readonly Amount[];
  readonly received: readonly Amount[];
  readonly isMarginedDaily: boolean;
}

/** The credit protection that a trade buys or sells. */
export interface Protection {
  readonly form: 'single-name' | 'index' | 'total-return' | 'note' | 'nth-to-default';
  readonly side: 'bought' | 'sold';
  readonly references: readonly { readonly entity: string; readonly share: Decimal }[];
  /** Never negative. */
  readonly notional: Money;
  readonly maturity: Day;
  /** The derivative's or the index's own rating. */
  readonly step?: CreditQualityStep;
  /** The bank bought it, and manages it, as a hedge of CVA risk. */
  readonly isCvaHedge?: boolean;
  /** It is recognised as protection of a credit exposure. */
  readonly isCreditMitigant?: boolean;
  /** Its value to the bank when it began, in the notional's currency. */
  readonly initialValue?: Decimal;
}

/** All that the engine knows of a trade. No calculation looks at a trade's kind. */
export interface Breakdown {
  readonly positions: readonly Position[];
  /** What it adds to the trading book's size, beside outright holdings and stock. */
  readonly notional?: Amount;
  readonly contract?: Contract;
  readonly financing?: Financing;
  readonly protection?: Protection;
  /** Its instrument's maturity, where the trade has no end of its own. */
  readonly endsOn?: Day;
  /** Its instrument is not known, so all but the positions are missing. */
  readonly gap?: Gap;
}
