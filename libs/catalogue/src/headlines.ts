const HEADLINES: readonly RegExp[] = [
  /^reserves\.[A-Z]{3}\.(required|nextBase|projectedAverage|neededDaily|deficit|fine)$/,
  /^tradingBook\.(size|share|peakShare)$/,
  /^market\.(position\.requirement|fx\.overall|fx\.requirement|requirement)$/,
  /^(counterparty|credit)\.riskWeighted$/,
  /^(cva|operational)\.requirement$/,
  /^ownFunds\.(cet1|total)$/,
  /^capital\.(totalExposure|requirement|surplus|ratio\.(cet1|tier1|total))$/,
];

/** Whether it is one of the few figures that a comparison shows first. */
export function isHeadline(key: string): boolean {
  return HEADLINES.some((pattern) => pattern.test(key));
}
