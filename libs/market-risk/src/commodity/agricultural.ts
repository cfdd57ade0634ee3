import { type Figure, figure, shown } from '@veghe/figures';
import { COMMODITY_RISK } from '@veghe/rulebook';
import { decimal, Gap, MDL, smaller, whenKnown, yearOf } from '@veghe/values';
import { type Calculation } from '../calculation';
import { OWN_FUNDS } from '../fx/requirement';

/** The year's requirement that the bank has fixed for agricultural commodities (item 137). */
export function agriculturalEstimate(calculation: Calculation): Figure | undefined {
  const estimate = calculation.setting('agriculturalEstimate');
  if (estimate?.year !== yearOf(calculation.today)) return undefined;
  const { averageShare, averageAmount, peakShare } = COMMODITY_RISK.agricultural;
  const ownFunds = calculation.sheet.need(OWN_FUNDS);
  const [average, peak] = [decimal(estimate.average), decimal(estimate.peak)];
  const value = whenKnown([ownFunds.value], (funds) => {
    const mostOnAverage = smaller(
      funds.times(calculation.value(averageShare)),
      calculation.value(averageAmount),
    );
    const mostAtPeak = funds.times(calculation.value(peakShare));
    if (average.lte(mostOnAverage) && peak.lte(mostAtPeak)) return average;
    return Gap.missing(
      'setting:agriculturalEstimate',
      `agriculturalEstimate may be at most ${shown(mostOnAverage, MDL)} on average and ${shown(mostAtPeak, MDL)} at its peak (114/2018, item 137).`,
    );
  });
  return figure('agricultural commodities', MDL, value, () => ({
    formula: `the bank's estimate for ${estimate.year}: ${shown(average, MDL)} on average, ${shown(peak, MDL)} at its peak`,
    rules: [averageShare, averageAmount, peakShare],
    parts: [ownFunds],
    entries: calculation.reference.settings.entriesOf('agriculturalEstimate'),
  }));
}
