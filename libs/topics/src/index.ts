export * from './journal-record';
export * from './rehearsal';
export * from './rejection';
export * from './topics';
