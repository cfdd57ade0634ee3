export * from './demo-bank';
export { Random } from './random';
export { DEMO_BANK } from './setup';
export type { Story } from './story';
