export * from './credit-risk';
export type { Exposure, ExposureEntry } from './exposure';
export * from './extracts/complete-extract';
