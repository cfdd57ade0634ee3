export * from './counterparty-risk';
