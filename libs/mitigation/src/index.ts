export * from './claim';
export * from './mitigation';
