export * from './backup';
export type { BankJournal } from './bank-journal';
export type { Change, ChangeBody } from './changes';
export * from './format';
export { FORMAT_VERSION } from './journal-format';
export * from './journal';
export * from './sql';
export * from './storage-errors';
export * from './write-ahead-log';
