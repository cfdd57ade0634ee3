/**
 * The NBM's published reserve ratios and base rates, mostly as the press reported them, and known
 * up to its meeting of 2026-02-05. The engine never reads them: a bank sends its own `policy.set`.
 */
type Step = readonly [from: string, ...values: string[]];

/** The first day of the maintenance period, the MDL ratio and the FX ratio. */
export const RESERVE_RATIO_HISTORY: readonly Step[] = [
  ['2022-02-16', '0.28', '0.3'],
  ['2022-05-16', '0.3', '0.33'],
  // Unconfirmed: this step, and the date of the next.
  ['2022-06-16', '0.32', '0.36'],
  ['2022-07-16', '0.34', '0.39'],
  ['2022-08-16', '0.37', '0.42'],
  ['2022-09-16', '0.4', '0.45'],
  ['2022-12-16', '0.37', '0.45'],
  ['2023-01-16', '0.34', '0.45'],
  ['2023-12-16', '0.33', '0.43'],
  // In force by 2024-08-06. This is the latest period in which it can have begun.
  ['2024-07-16', '0.29', '0.39'],
  ['2024-11-16', '0.27', '0.36'],
  ['2024-12-16', '0.25', '0.34'],
  ['2025-01-16', '0.22', '0.31'],
  ['2025-11-16', '0.2', '0.29'],
  ['2026-02-16', '0.18', '0.26'],
];

/** By the day of the decision. That day is unconfirmed for 8.5%, 15.5%, 18.5%, 10% and 6.25%. */
export const BASE_RATE_HISTORY: readonly Step[] = [
  ['2022-01-13', '0.085'],
  ['2022-02-15', '0.105'],
  ['2022-03-15', '0.125'],
  ['2022-05-05', '0.155'],
  ['2022-06-03', '0.185'],
  ['2022-08-04', '0.215'],
  ['2022-12-05', '0.2'],
  ['2023-02-07', '0.17'],
  ['2023-03-20', '0.14'],
  ['2023-05-11', '0.1'],
  ['2023-06-20', '0.06'],
  ['2023-11-07', '0.0475'],
  ['2024-02-06', '0.0425'],
  ['2024-03-21', '0.0375'],
  ['2024-05-07', '0.036'],
  ['2025-01-10', '0.056'],
  ['2025-02-05', '0.065'],
  ['2025-08-07', '0.0625'],
  ['2025-09-18', '0.06'],
  ['2025-12-11', '0.05'],
];
