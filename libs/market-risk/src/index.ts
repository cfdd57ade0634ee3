export * from './market-risk';
