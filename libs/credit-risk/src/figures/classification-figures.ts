import { type Figure, figure, type Sheet, shown } from '@veghe/figures';
import { type Rules } from '@veghe/reference';
import { ASSET_CATEGORIES, CLASSIFICATION_REGULATION, CLASSIFICATION_RULES } from '@veghe/rulebook';
import { type Decimal, MDL, notBelowZero, summable, whenKnown, ZERO } from '@veghe/values';
import { type Amounts, type Cell, less } from '../book/cell';
import { isNonPerforming } from '../classification/ceiling';
import { type Breakdown, type Measure } from './breakdown';

const cite = (item: string): Measure['rules'] => [CLASSIFICATION_REGULATION.cite(item)];

function baseText({ currency, offBalance, conversion }: Cell, { gross, cover }: Amounts): string {
  const amount = `amount ${shown(gross, currency)}`;
  const uncovered = cover.isZero() ? amount : `(${amount} − cover ${shown(cover, currency)})`;
  return offBalance ? `${uncovered} × conversion factor ${shown(conversion, 'share')}` : uncovered;
}

function plain(field: keyof Amounts, name: string, item: string): Measure {
  return {
    topic: 'classification',
    of: (_cell, amounts) => amounts[field],
    formula: ({ currency }, amounts) => `${name} ${shown(amounts[field], currency)}`,
    rules: cite(item),
  };
}

const GROSS = plain('gross', 'amount', '1');
const ALLOWANCE = plain('allowance', 'IFRS allowance', '7');
const OWN_SHORTFALL = plain('shortfall', 'provision above its own allowance', '7');

const AMOUNT: Measure = {
  topic: 'classification',
  of: ({ conversion }, { gross, cover }) => less(gross, cover).times(conversion),
  formula: baseText,
  rules: [...cite('8'), ...cite('10'), ...cite('11')],
};

function provisionAt(rate: Decimal, rules: Measure['rules']): Measure {
  return {
    topic: 'classification',
    of: ({ provisionRate }, { gross, cover }) => less(gross, cover).times(provisionRate),
    formula: (cell, amounts) => `${baseText(cell, amounts)} × rate ${shown(rate, 'share')}`,
    rules,
  };
}

/** Publishes `classification.*`, and returns the share of its own shortfall that each exposure bears. */
export function reportClassification(
  sheet: Sheet,
  cells: readonly Cell[],
  breakdown: Breakdown,
  rules: Rules,
): Figure {
  const rows = ASSET_CATEGORIES.map((category) => {
    const own = cells.filter((cell) => cell.category === category);
    const publish = (name: string, measure: Measure): Figure =>
      sheet.publish(breakdown.total(`classification.${category}.${name}`, own, measure));
    const rate = CLASSIFICATION_RULES.provision[category];
    publish('gross', GROSS);
    return {
      category,
      amount: publish('amount', AMOUNT),
      provision: publish('provision', provisionAt(rules.value(rate), [rate])),
      allowance: publish('allowance', ALLOWANCE),
    };
  });
  const publishSum = (name: string, parts: Figure[], item: string): Figure =>
    sheet.publish(breakdown.sum(`classification.${name}`, parts, cite(item)));
  const nonPerforming = rows.filter(({ category }) => isNonPerforming(category));
  publishSum(
    'amount',
    rows.map((row) => row.amount),
    '11',
  );
  publishSum(
    'nonPerforming',
    nonPerforming.map((row) => row.amount),
    '20',
  );
  const shortfall = shortfallOf(
    publishSum(
      'provision',
      rows.map((row) => row.provision),
      '27',
    ),
    publishSum(
      'allowance',
      rows.map((row) => row.allowance),
      '7',
    ),
  );
  for (const { mapping } of cells) if (mapping) sheet.relyOn(mapping, ['classification.*']);
  const short = cells.filter(({ amounts }) => !amounts.shortfall.isZero());
  return borneShare(
    sheet.publish(shortfall),
    breakdown.total("the exposures' own shortfalls", short, OWN_SHORTFALL),
  );
}

function shortfallOf(provision: Figure, allowance: Figure): Figure {
  const value = whenKnown([provision.value, allowance.value], (needed, held) =>
    notBelowZero(needed.minus(held)),
  );
  return figure('classification.shortfall', MDL, value, () => ({
    formula: `provisions ${shown(provision.value, MDL)} − allowances ${shown(allowance.value, MDL)}, not below 0`,
    rules: cite('7'),
    parts: [provision, allowance],
  }));
}

/** Allowances beyond one exposure's provision offset the shortfalls of the others. */
function borneShare(shortfall: Figure, own: Figure): Figure {
  const value = whenKnown([shortfall.value, own.value], (deducted, all) =>
    all.isZero() ? ZERO : summable(deducted.div(all)),
  );
  return figure('the share of own shortfalls that is deducted', 'share', value, () => ({
    formula: `shortfall ${shown(shortfall.value, MDL)} ÷ own shortfalls ${shown(own.value, MDL)}`,
    parts: [shortfall, own],
  }));
}
