import { type Denomination, type Sector, type Term } from '@veghe/statistics';
import { TOTAL, type Words } from '../model/words';

export const PRODUCT_LABELS: Readonly<Record<string, Words>> = {
  'loan-granted': ['Loans granted', 'Credite acordate'],
  'loan-received': ['Loans received', 'Credite primite'],
  'deposit-placed': ['Deposits placed', 'Depozite plasate'],
  'deposit-taken': ['Deposits taken', 'Depozite atrase'],
  overdraft: ['Overdrafts', 'Overdrafturi'],
  loan: ['Loans', 'Credite'],
  deposit: ['Deposits', 'Depozite'],
};

export const DENOMINATION_LABELS: Readonly<Record<Denomination, Words>> = {
  national: ['in national currency', 'în moneda națională'],
  foreign: ['in foreign currency', 'în valută străină'],
  'fx-linked': ['linked to an exchange rate', 'atașate la cursul valutei'],
};

export const SECTOR_LABELS: Readonly<Record<Sector, Words>> = {
  all: ['All sectors', 'Toate sectoarele'],
  'legal-entities': ['Legal entities', 'Persoane juridice'],
  'public-company': [
    'Legal entities: public companies',
    'Persoane juridice: societăți cu capital public',
  ],
  'private-company': [
    'Legal entities: private companies',
    'Persoane juridice: societăți cu capital privat',
  ],
  'non-bank-financial': [
    'Legal entities: non-bank financial',
    'Persoane juridice: mediul financiar nebancar',
  ],
  'non-profit': ['Legal entities: non-profit', 'Persoane juridice: organizații necomerciale'],
  'other-sectors': ['Other sectors', 'Alte sectoare'],
  'sole-trader': ['Other sectors: sole traders', 'Alte sectoare: persoane fizice cu activitate'],
  individual: ['Other sectors: individuals', 'Alte sectoare: persoane fizice'],
  'individual-property': ['Individuals: for property', 'Persoane fizice: pentru imobile'],
  'individual-consumer': ['Individuals: consumer loans', 'Persoane fizice: de consum'],
  'individual-other': ['Individuals: other purposes', 'Persoane fizice: alte scopuri'],
};

export const TERM_LABELS: Readonly<Record<Term, Words>> = {
  all: TOTAL,
  'on-demand': ['On demand', 'La vedere'],
  overnight: ['Overnight', 'Overnight'],
  '0-1m': ['Up to 1 month', 'Până la 1 lună'],
  '1-3m': ['1 to 3 months', 'De la 1 la 3 luni'],
  '3-6m': ['3 to 6 months', 'De la 3 la 6 luni'],
  '6-12m': ['6 to 12 months', 'De la 6 la 12 luni'],
  '1-2y': ['1 to 2 years', 'De la 1 la 2 ani'],
  '2-5y': ['2 to 5 years', 'De la 2 la 5 ani'],
  'over-5y': ['Over 5 years', 'Peste 5 ani'],
};
