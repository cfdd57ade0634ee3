export * from './acts';
export * from './before-2018';
export * from './buffers';
export * from './operational';
export * from './own-funds';
export * from './settlement';
