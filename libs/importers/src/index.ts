export * from './limits';
export * from './mapping';
export type { Note, ReadOptions, Settings } from './options';
export * from './read-sources';
export { PublishedRows } from './rows/published-rows';
export type { JournalView } from './rows/standing-events';
export { fileSource, type Source, streamSource } from './source';
export * from './rates/fetch-rates';
export * from './write-template';
